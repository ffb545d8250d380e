package com.example.conforming;

class Conforming {
    String[] escaped(String address) {
        // ok: regex-bare-metacharacter
        return address.split("\\.");
    }

    String[] comma(String row) {
        // ok: regex-bare-metacharacter
        return row.split(",");
    }

    String[] given(String row, String separator) {
        // ok: regex-bare-metacharacter
        return row.split(separator);
    }
}
