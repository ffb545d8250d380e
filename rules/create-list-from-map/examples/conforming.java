package com.example.glossary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

class Glossary {
    private final Map<Integer, String> terms = new HashMap<>();

    List<String> blank() {
        // ok: create-list-from-map
        return terms.values().stream().filter(String::isEmpty).collect(Collectors.toList());
    }

    List<Integer> lengths() {
        // ok: create-list-from-map
        return terms.values().stream().map(String::length).collect(Collectors.toList());
    }

    List<String> alphabetical() {
        // ok: create-list-from-map
        return terms.values().stream().sorted().collect(Collectors.toList());
    }

    Set<String> unique() {
        // ok: create-list-from-map
        return terms.values().stream().collect(Collectors.toSet());
    }

    String asText() {
        // ok: create-list-from-map
        return terms.values().stream().collect(Collectors.joining(", "));
    }

    List<Integer> numbers() {
        // ok: create-list-from-map
        return terms.keySet().stream().collect(Collectors.toList());
    }

    List<String> copy(Set<String> words) {
        // ok: create-list-from-map
        return words.stream().collect(Collectors.toList());
    }

    List<String> synonyms(Thesaurus thesaurus) {
        // ok: create-list-from-map
        return thesaurus.values().stream().collect(Collectors.toList());
    }
}
