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

    int hash(Object value) {
        if (value instanceof int[]) {
            return Arrays.hashCode((int[]) value);
        }
        // ok: array-as-object because instanceof
        return value.hashCode();
    }

    int hashByClass(Object value) {
        if (value.getClass() == long[].class) {
            return Arrays.hashCode((long[]) value);
        }
        // ok: array-as-object because cast
        return value.hashCode();
    }

    String show(Object value) {
        if (value instanceof byte[]) {
            return Arrays.toString((byte[]) value);
        }
        // ok: array-as-object because instanceof
        return "Value: " + value;
    }

    String showByClass(Object value) {
        if (value.getClass() == long[].class) {
            return Arrays.toString((long[]) value);
        }
        // ok: array-as-object because cast
        return "Value: " + value;
    }
}
