package com.example.visits;

import java.time.Instant;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

class Visits {
    private final ConcurrentMap<String, Instant> firstSeen = new ConcurrentHashMap<>();

    void record(String visitor, Instant time) {
        if (!firstSeen.containsKey(visitor)) {
            firstSeen.put(visitor, time);
        }
    }
}
