package com.example.leases;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

class Leases {
    private final Map<String, Long> expiries = new HashMap<>();

    int expire(long now) {
        Iterator<Map.Entry<String, Long>> entries = expiries.entrySet().iterator();
        while (entries.hasNext()) {
            Map.Entry<String, Long> lease = entries.next();
            if (lease.getValue() < now) {
                entries.remove();
            }
        }
        return expiries.size();
    }
}
