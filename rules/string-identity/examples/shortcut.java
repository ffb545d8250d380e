package com.example.shortcut;

class Shortcut {
    boolean isRoot(String path) {
        // ok: string-identity because equals
        boolean same = path == "/";
        return same || path.equals("/");
    }

    boolean isOwn(String prefix) {
        // ok: string-identity because equals
        boolean same = prefix == "xml";
        return same || "xml".equals(prefix);
    }

    boolean isSide(int side, boolean left) {
        // ok: string-identity
        return side == (left ? 1 : 2);
    }
}
