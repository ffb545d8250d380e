package com.example.violating;

import java.util.List;

class Violating {
    String show(byte[] key) {
        // ruleid: array-as-object
        return key.toString();
    }

    public boolean same(int[] a, int[] b) {
        // ruleid: array-as-object
        if (a.equals(b)) {
            return true;
        }
        return false;
    }

    static void hash(String[] parts, List<Integer> hashes) {
        // ruleid: array-as-object
        int hash = parts.hashCode();
        hashes.add(hash);
    }

    String usage(String[] args) {
        // ruleid: array-as-object
        return "Bad arguments: " + args;
    }

    public static void trace(Exception e, List<String> lines) {
        StackTraceElement[] frames = e.getStackTrace();
        // ruleid: array-as-object
        String line = "Failed at " + frames;
        lines.add(line);
    }

    void digest(byte[] sum, String name) {
        // ruleid: array-as-object
        String text = name + sum;
        System.out.println(text);
    }
}
