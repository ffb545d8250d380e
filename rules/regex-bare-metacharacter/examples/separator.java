package com.example.separator;

import java.io.File;

class Separator {
    String[] folders(String path) {
        // ruleid: regex-bare-metacharacter as separator
        return path.split(File.separator);
    }

    public static String portable(String path) {
        // ruleid: regex-bare-metacharacter as separator
        String slashed = path.replaceAll(File.separator, "/");
        return slashed;
    }

    int depth(String path) {
        // ruleid: regex-bare-metacharacter as separator
        String[] parts = path.split(File.separator, -1);
        return parts.length;
    }

    String[] entries(String classPath) {
        // ok: regex-bare-metacharacter as separator
        return classPath.split(File.pathSeparator);
    }
}
