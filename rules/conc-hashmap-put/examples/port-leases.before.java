package com.example.ports;

import java.util.concurrent.ConcurrentHashMap;

class PortLeases {
    void lease(ConcurrentHashMap<String, Integer> ports, String service, Integer port) {
        Integer current = ports.get(service);
        if (current == null) {
            ports.put(service, port);
        }
    }
}
