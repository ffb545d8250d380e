package com.example.routing;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

class Routes {
    private final ConcurrentMap<String, URI> routes = new ConcurrentHashMap<>();
    private final ConcurrentMap<String, URI> overrides = new ConcurrentHashMap<>();
    private final Map<String, URI> drafts = new HashMap<>();
    private final Object lock = new Object();

    void draft(String name, URI target) {
        if (!drafts.containsKey(name)) {
            // ok: conc-hashmap-put
            drafts.put(name, target);
        }
    }

    void addDefault(Map<String, URI> table, String name, URI target) {
        if (!table.containsKey(name)) {
            // ok: conc-hashmap-put
            table.put(name, target);
        }
    }

    void addUnderLock(String name, URI target) {
        synchronized (lock) {
            if (!routes.containsKey(name)) {
                // ok: conc-hashmap-put
                routes.put(name, target);
            }
        }
    }

    synchronized void addInTurn(String name, URI target) {
        if (!routes.containsKey(name)) {
            // ok: conc-hashmap-put
            routes.put(name, target);
        }
    }

    void update(String name, URI target) {
        if (routes.containsKey(name)) {
            // ok: conc-hashmap-put
            routes.put(name, target);
        }
    }

    void addFallback(String name, String fallback, URI target) {
        if (!routes.containsKey(name)) {
            // ok: conc-hashmap-put
            routes.put(fallback, target);
        }
    }

    void setUnlessOverridden(String name, URI target) {
        if (!overrides.containsKey(name)) {
            // ok: conc-hashmap-put
            routes.put(name, target);
        }
    }

    boolean set(String name, URI target) {
        boolean known = routes.containsKey(name);
        // ok: conc-hashmap-put
        routes.put(name, target);
        return known;
    }

    void addCheckingTwice(String name, URI target) {
        if (!routes.containsKey(name)) {
            synchronized (lock) {
                if (!routes.containsKey(name)) {
                    // ok: conc-hashmap-put
                    routes.put(name, target);
                }
            }
        }
    }
}
