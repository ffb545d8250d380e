package com.example.shortcut;

class Shortcut {
    boolean same(Long a, Long b) {
        // ok: boxed-identity because equals
        boolean identical = a == b;
        return identical || (a != null && a.equals(b));
    }
}
