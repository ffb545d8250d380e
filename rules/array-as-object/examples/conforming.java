package com.example.conforming;

import java.util.Arrays;
import java.util.List;

class Conforming {
    String list(List<String> args) {
        // ok: array-as-object
        return "Bad arguments: " + args;
    }

    String helper(String[] args) {
        // ok: array-as-object
        return "Bad arguments: " + Arrays.toString(args);
    }

    String element(String[] args) {
        // ok: array-as-object
        return "First: " + args[0] + args.length;
    }

    boolean text(String a, Object b) {
        // ok: array-as-object
        return a.equals(b) && b.hashCode() > 0 && b.toString().isEmpty();
    }

    String greeting(String name) {
        // ok: array-as-object
        return "Hello " + name;
    }

    String count(int n, Object what) {
        // ok: array-as-object
        return "Found " + n + what;
    }
}
