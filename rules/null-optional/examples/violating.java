package com.example.violating;

import java.io.File;
import java.util.Optional;

class Violating {
    Optional<String> find(String key) {
        if (key.isEmpty()) {
            // ruleid: null-optional
            return null;
        }
        return Optional.of(key);
    }

    public static Optional<Integer> port(String text) {
        try {
            return Optional.of(Integer.parseInt(text));
        } catch (NumberFormatException e) {
            // ruleid: null-optional
            return null;
        }
    }

    private Optional<File> cached() {
        // ruleid: null-optional
        return null;
    }
}
