package com.example.votes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

class Tallies {
    Map<String, Integer> scaled(Set<String> options) {
        // ok: use-guava-hashmap
        Map<String, Integer> votes = new HashMap<>(options.size() * 4 / 3 + 1);
        for (String option : options) {
            votes.put(option, 0);
        }
        return votes;
    }

    Map<String, Integer> unsized(Set<String> options) {
        // ok: use-guava-hashmap
        Map<String, Integer> votes = new HashMap<>();
        for (String option : options) {
            votes.put(option, 0);
        }
        return votes;
    }

    Map<String, Integer> dense(Set<String> options) {
        // ok: use-guava-hashmap
        Map<String, Integer> votes = new HashMap<>(options.size(), 1.0f);
        for (String option : options) {
            votes.put(option, 0);
        }
        return votes;
    }

    Map<String, Integer> cleared(Map<String, Integer> previous) {
        // ok: use-guava-hashmap
        Map<String, Integer> votes = new HashMap<>(previous);
        for (String option : previous.keySet()) {
            votes.put(option, 0);
        }
        return votes;
    }

    Map<String, Integer> shortlisted(Set<String> options, List<String> shortlist) {
        // ok: use-guava-hashmap
        Map<String, Integer> votes = new HashMap<>(options.size());
        for (String option : shortlist) {
            votes.put(option, 0);
        }
        return votes;
    }

    Map<String, Integer> forNextRound(Set<String> options, Map<String, Integer> current) {
        // ok: use-guava-hashmap
        Map<String, Integer> next = new HashMap<>(options.size());
        for (String option : options) {
            current.put(option, 0);
        }
        return next;
    }

    Map<String, Integer> empty(Set<String> options) {
        // ok: use-guava-hashmap
        return new HashMap<>(options.size());
    }
}
