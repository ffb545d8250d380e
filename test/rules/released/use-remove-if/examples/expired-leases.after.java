package com.example.leases;

import java.util.HashMap;
import java.util.Map;

class Leases {
    private final Map<String, Long> expiries = new HashMap<>();

    int expire(long now) {
        expiries.entrySet().removeIf(lease -> lease.getValue() < now);
        return expiries.size();
    }
}
