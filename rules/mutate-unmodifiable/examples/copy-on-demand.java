package com.example.copyondemand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

class CopyOnDemand {
    List<String> gather(Iterable<String> source) {
        List<String> found = Collections.emptyList();
        for (String each : source) {
            if (found.isEmpty()) {
                found = new ArrayList<>();
            }
            // ok: mutate-unmodifiable
            found.add(each);
        }
        return found;
    }

    void either(List<String> given, boolean wanted) {
        List<String> names = wanted ? given : List.of();
        if (wanted) {
            // ok: mutate-unmodifiable because type
            names.add("a");
        }
    }

    void distinct(Set<String> given, boolean wanted) {
        Set<String> names = wanted ? given : Set.of();
        if (wanted) {
            // ok: mutate-unmodifiable because type
            names.add("a");
        }
    }

    void tag(Map<String, String> given, boolean wanted) {
        Map<String, String> tags = wanted ? given : Map.of();
        if (wanted) {
            // ok: mutate-unmodifiable as map because type
            tags.put("a", "b");
        }
    }

    void one(String name, String other) {
        List<String> names = Collections.singletonList(name);
        // ruleid: mutate-unmodifiable
        names.add(other);
    }

    void sealed(List<String> given, String name) {
        List<String> names = Collections.unmodifiableList(given);
        // ruleid: mutate-unmodifiable
        names.add(name);
    }
}
