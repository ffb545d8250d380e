package com.example.routing;

import java.net.URI;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;

class Backends {
    private final ConcurrentMap<String, URI> backends = new ConcurrentSkipListMap<>();
    private final Object lock = new Object();

    void add(String name, URI address) {
        if (!backends.containsKey(name)) {
            synchronized (lock) {
                // ruleid: conc-hashmap-put
                backends.put(name, address);
            }
        }
    }

    void addIfSecure(URI address, boolean secure) {
        if (secure && !backends.containsKey(address.getHost())) {
            // ruleid: conc-hashmap-put
            backends.put(address.getHost(), address);
        }
    }

    URI addAndReturnOld(String name, URI address) {
        if (backends.containsKey(name)) {
            return backends.get(name);
        }
        // ruleid: conc-hashmap-put
        return backends.put(name, address);
    }

    void addLoudly(String name, URI address) {
        if (backends.containsKey(name)) {
            System.err.println(name + " is taken");
        }
        if (!backends.containsKey(name)) {
            synchronized (lock) {
                // ruleid: conc-hashmap-put
                backends.put(name, address);
            }
        }
    }
}
