package com.example.conforming;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;

class Conforming {
    boolean hasText(String text) {
        // ok: contradictory-condition
        return text != null && text.isEmpty();
    }

    int size(List<String> names) {
        // ok: contradictory-condition
        return names.size();
    }

    boolean missing(File file) {
        // ok: contradictory-condition
        return file == null || file.exists();
    }

    private List<String> names;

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

    int sorted(Collection<String> names) {
        if (names instanceof Set) {
            return 0;
        }
        // ok: contradictory-condition
        return names.size();
    }

    int random(List<String> names) {
        if (names instanceof RandomAccess) {
            return 0;
        }
        // ok: contradictory-condition
        return names.size();
    }
}
