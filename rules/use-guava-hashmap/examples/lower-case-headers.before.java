package com.example.http;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

class Headers {
    private final Map<String, String> raw = new LinkedHashMap<>();
    private Map<String, String> normalized;

    void normalize() {
        HashMap<String, String> copy = new HashMap<String, String>(raw.size());
        for (Map.Entry<String, String> header : raw.entrySet()) {
            copy.put(header.getKey().toLowerCase(Locale.ROOT), header.getValue());
        }
        normalized = Collections.unmodifiableMap(copy);
    }
}
