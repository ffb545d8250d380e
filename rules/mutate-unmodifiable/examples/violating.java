package com.example.violating;

import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;

class Violating {
    List<String> flags(String extra) {
        List<String> flags = List.of("-v");
        // ruleid: mutate-unmodifiable
        flags.add(extra);
        return flags;
    }

    public static void roles(Collection<String> more) {
        Set<String> roles = Set.of("user", "guest");
        // ruleid: mutate-unmodifiable
        roles.addAll(more);
    }

    int parts(String[] words) {
        List<String> parts = Arrays.asList(words);
        // ruleid: mutate-unmodifiable
        parts.remove(0);
        return parts.size();
    }

    void pad(String a, String b) {
        List<String> row = Arrays.asList(a, b);
        // ruleid: mutate-unmodifiable
        row.add("");
    }

    void none(String name) {
        List<String> names = Collections.emptyList();
        // ruleid: mutate-unmodifiable
        names.add(name);
    }

    void any(Object item) {
        List<Object> items = List.of();
        // ruleid: mutate-unmodifiable
        items.add(item);
    }

    void file(File file) {
        Set<File> files = Set.of();
        // ruleid: mutate-unmodifiable
        files.remove(file);
    }
}
