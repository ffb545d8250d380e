package com.example.conforming;

import java.util.List;
import java.util.Optional;

class Conforming {
    String plain() {
        // ok: null-optional
        return null;
    }

    List<String> names() {
        // ok: null-optional
        return null;
    }

    Optional<String> given(Optional<String> name) {
        // ok: null-optional
        return name;
    }

    Optional<String> none() {
        // ok: null-optional
        return Optional.empty();
    }

    Optional<String> mapped(Optional<String> name) {
        return name.map(text -> {
            // ok: null-optional because within
            return null;
        });
    }
}
