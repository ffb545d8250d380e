package com.example.maps;

import java.io.File;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

class Maps {
    Map<String, String> headers(String token) {
        Map<String, String> headers = Map.of("Accept", "text/plain");
        // ruleid: mutate-unmodifiable as map
        headers.put("Authorization", token);
        return headers;
    }

    public static void sealed(Map<String, String> given) {
        Map<String, String> tags = Collections.unmodifiableMap(given);
        // ruleid: mutate-unmodifiable as map
        tags.put("a", "b");
    }

    void none(Map<Long, File> more) {
        Map<Long, File> files = Collections.emptyMap();
        // ruleid: mutate-unmodifiable as map
        files.putAll(more);
    }

    int one(Object key, Integer count) {
        Map<Object, Integer> counts = Collections.singletonMap(key, 1);
        // ruleid: mutate-unmodifiable as map
        counts.put(key, count);
        return counts.size();
    }

    void given(Map<String, String> tags) {
        // ok: mutate-unmodifiable as map
        tags.put("a", "b");
    }

    void built(String path) {
        Map<String, String> variables = System.getenv();
        Map<String, String> copy = new HashMap<>(variables);
        // ok: mutate-unmodifiable as map
        copy.put("PATH", path);
    }

    void shared(String path) {
        Map<String, String> tags = Collections.synchronizedMap(new HashMap<>());
        // ok: mutate-unmodifiable as map
        tags.put("path", path);
    }

    void fallback(Map<String, String> given) {
        Map<String, String> tags = given == null ? Map.of() : given;
        if (given != null) {
            // ok: mutate-unmodifiable as map
            tags.put("a", "b");
        }
    }
}
