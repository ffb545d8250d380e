package com.example.sessions;

import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;

class SessionAttributes {
    private final Map<String, Object> attributes = new HashMap<>();

    Enumeration<String> names() {
        return Collections.enumeration(attributes.keySet());
    }
}
