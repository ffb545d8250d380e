package com.example.presence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Presence {
    private final Map<String, Long> lastSeen = new HashMap<>();

    void record(List<String> users) {
        for (String user : users) {
            lastSeen.put(user, System.currentTimeMillis());
        }
    }
}
