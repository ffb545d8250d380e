package com.example.tasks;

import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

class Queues {
    private final Map<String, Deque<Runnable>> queues = new TreeMap<>();

    void dropIdle() {
        for (Iterator<Deque<Runnable>> it = queues.values().iterator(); it.hasNext(); ) {
            if (it.next().isEmpty()) {
                // ruleid: use-remove-if
                it.remove();
            }
        }
    }

    void keepOnly(String prefix) {
        Iterator<String> names = queues.keySet().iterator();
        while (names.hasNext()) {
            if (names.next().startsWith(prefix)) {
                continue;
            }
            // ruleid: use-remove-if
            names.remove();
        }
    }

    void dropNulls(Collection<Runnable> jobs) {
        for (Iterator<Runnable> it = jobs.iterator(); it.hasNext(); ) {
            if (it.next() == null) {
                // ruleid: use-remove-if
                it.remove();
            }
        }
    }
}
