package com.example.violating;

import java.util.List;

class Violating {
    String[] octets(String address) {
        // ruleid: regex-bare-metacharacter
        return address.split(".");
    }

    public static int columns(String row) {
        // ruleid: regex-bare-metacharacter
        String[] cells = row.split("|", -1);
        return cells.length;
    }

    void terms(String query, List<String[]> parts) {
        // ruleid: regex-bare-metacharacter
        String[] required = query.split("+");
        // ruleid: regex-bare-metacharacter
        String[] globs = query.split("*");
        parts.add(required);
        parts.add(globs);
    }

    String path(String url) {
        // ruleid: regex-bare-metacharacter
        String[] halves = url.split("?");
        return halves[0];
    }

    String[] outer(String className) {
        // ruleid: regex-bare-metacharacter
        return className.split("$");
    }

    String[] fields(String segment) {
        // ruleid: regex-bare-metacharacter
        return segment.split("^");
    }
}
