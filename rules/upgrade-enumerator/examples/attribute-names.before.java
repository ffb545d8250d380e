package com.example.sessions;

import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import org.apache.catalina.util.Enumerator;

class SessionAttributes {
    private final Map<String, Object> attributes = new HashMap<>();

    Enumeration<String> names() {
        return new Enumerator<>(attributes.keySet());
    }
}
