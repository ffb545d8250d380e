package com.example.votes;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

class Ballots {
    Map<String, Boolean> unmarked(Map<String, Integer> tally) {
        // ruleid: use-guava-hashmap
        Map<String, Boolean> marks = new HashMap<>(tally.size());
        for (String option : tally.keySet()) {
            marks.put(option, false);
        }
        return marks;
    }

    Map<String, Integer> lengths(Collection<String> options) {
        // ruleid: use-guava-hashmap
        Map<String, Integer> lengths = new HashMap<>(options.size());
        Iterator<String> remaining = options.iterator();
        while (remaining.hasNext()) {
            String option = remaining.next();
            if (option != null) {
                lengths.put(option, option.length());
            }
        }
        return lengths;
    }

    Map<Integer, Boolean> numbered(Collection<String> options) {
        // ruleid: use-guava-hashmap
        Map<Integer, Boolean> boxes = new HashMap<>(options.size());
        for (String option : options) {
            boxes.put(boxes.size() + 1, false);
        }
        return boxes;
    }
}
