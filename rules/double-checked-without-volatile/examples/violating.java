package com.example.violating;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;

class Violating {
    private Map<String, String> names;
    private static Properties defaults;
    private final Object lock = new Object();
    List<String> words;

    Map<String, String> names() {
        if (names == null) {
            // ruleid: double-checked-without-volatile
            synchronized (this) {
                if (names == null) {
                    names = new HashMap<>();
                }
            }
        }
        return names;
    }

    public static Properties defaults() {
        if (defaults != null) {
            return defaults;
        }
        // ruleid: double-checked-without-volatile
        synchronized (Violating.class) {
            if (defaults == null) {
                defaults = System.getProperties();
            }
            return defaults;
        }
    }

    void load(Supplier<List<String>> source) {
        if (null == words) {
            // ruleid: double-checked-without-volatile
            synchronized (lock) {
                if (null == words) {
                    words = source.get();
                }
            }
        }
    }
}
