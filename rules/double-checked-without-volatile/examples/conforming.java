package com.example.conforming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Conforming {
    private volatile Map<String, String> names;
    private List<String> words;
    private final Object lock = new Object();

    Map<String, String> names() {
        if (names == null) {
            // ok: double-checked-without-volatile
            synchronized (this) {
                if (names == null) {
                    names = new HashMap<>();
                }
            }
        }
        return names;
    }

    List<String> words() {
        // ok: double-checked-without-volatile
        synchronized (lock) {
            if (words == null) {
                words = new ArrayList<>();
            }
            return words;
        }
    }

    void reset() {
        if (words == null) {
            // ok: double-checked-without-volatile
            synchronized (lock) {
                words = new ArrayList<>();
            }
        }
    }

    void clear() {
        if (words != null) {
            // ok: double-checked-without-volatile
            synchronized (lock) {
                if (words != null) {
                    words = null;
                }
            }
        }
    }

    String local(Map<String, String> cache, String key) {
        String value = cache.get(key);
        if (value == null) {
            // ok: double-checked-without-volatile
            synchronized (lock) {
                value = cache.get(key);
                if (value == null) {
                    value = key.trim();
                    cache.put(key, value);
                    words = null;
                }
            }
        }
        return value;
    }

    void report() {
        if (words == null) {
            // ok: double-checked-without-volatile because store
            synchronized (lock) {
                if (words == null) {
                    lock.notifyAll();
                }
            }
        }
    }
}
