package com.example.conforming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

class Conforming {
    void copied(String extra) {
        List<String> flags = new ArrayList<>(List.of("-v"));
        // ok: mutate-unmodifiable
        flags.add(extra);
    }

    void given(List<String> flags) {
        // ok: mutate-unmodifiable
        flags.addAll(Arrays.asList("-a", "-b"));
    }

    void units() {
        Set<TimeUnit> units = EnumSet.of(TimeUnit.DAYS);
        // ok: mutate-unmodifiable
        units.add(TimeUnit.HOURS);
    }

    void fetched(Supplier<List<String>> source) {
        List<String> names = source.get();
        // ok: mutate-unmodifiable
        names.remove(0);
    }

    void fallback(List<String> given, String name) {
        List<String> names = given == null ? List.of() : given;
        if (given != null) {
            // ok: mutate-unmodifiable
            names.add(name);
        }
    }

    void tags(Set<String> given, String tag) {
        Set<String> tags = given == null ? Set.of() : given;
        if (given != null) {
            // ok: mutate-unmodifiable
            tags.add(tag);
        }
    }
}
