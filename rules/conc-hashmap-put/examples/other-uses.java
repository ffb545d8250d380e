package com.example.routing;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

class Quotas {
    private final ConcurrentMap<String, Integer> used = new ConcurrentHashMap<>();

    Integer swap(String user, Integer amount) {
        Integer before = used.get(user);
        // ok: conc-hashmap-put
        used.put(user, amount);
        return before;
    }

    void raise(String user, int amount) {
        if (used.get(user) < amount) {
            // ok: conc-hashmap-put
            used.put(user, amount);
        }
    }

    void reset(String user, List<String> newcomers) {
        if (used.get(user) == null) {
            newcomers.add(user);
        }
        // ok: conc-hashmap-put
        used.put(user, 0);
    }

    void admit(String user) {
        if (used.get(user) == null) {
            // ruleid: conc-hashmap-put
            used.put(user, 0);
        }
    }

    String describe(String user, List<Integer> seen, StringBuilder report) {
        Integer amount = used.get(user);
        if (amount == null) {
            amount = 0;
            // ruleid: conc-hashmap-put
            used.put(user, amount);
        }
        seen.add(amount);
        report.append(amount).append(amount.doubleValue()).append(amount.compareTo(100));
        return String.valueOf(amount);
    }
}
