package com.example.glossary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

class Variables {
    List<String> all(ProcessBuilder process) {
        Stream<String> values = process.environment().values().stream();
        // ruleid: create-list-from-map
        return values.collect(Collectors.toList());
    }
}
