package com.example.conforming;

import java.io.File;

class Conforming {
    boolean same(String a, String b) {
        // ok: equals-unrelated-types
        return a.equals(b);
    }

    boolean any(Long id, Object other) {
        // ok: equals-unrelated-types
        return id.equals(other);
    }

    boolean wider(String a, CharSequence b) {
        // ok: equals-unrelated-types
        return a.equals(b);
    }

    long size(Object body) {
        // ok: equals-unrelated-types because cast
        if ("".equals(body)) {
            return 0;
        }
        return ((File) body).length();
    }
}
