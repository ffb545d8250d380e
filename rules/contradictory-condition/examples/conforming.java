package com.example.conforming;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

class Conforming {
    private List<String> names;

    boolean hasText(String text) {
        // ok: contradictory-condition
        return text != null && text.isEmpty();
    }

    int size(List<String> given) {
        // ok: contradictory-condition
        return given.size();
    }

    boolean missing(File file) {
        // ok: contradictory-condition
        return file == null || file.exists();
    }

    boolean other(String a, String b) {
        // ok: contradictory-condition
        return a == null && b.isEmpty();
    }

    int lazily() {
        if (names == null) {
            load();
            // ok: contradictory-condition
            return names.size();
        }
        return 0;
    }

    void load() {
        names = new ArrayList<>();
    }

    boolean small(Collection<String> given) {
        // ok: contradictory-condition because instanceof
        return given instanceof Set || given.isEmpty();
    }
}
