package com.example.catalog;

import java.util.Enumeration;
import java.util.Map;

class Parameters {
    Enumeration<String> values(Map<String, String> parameters) {
        // ruleid: upgrade-enumerator
        return new org.apache.catalina.util.Enumerator<>(parameters);
    }
}
