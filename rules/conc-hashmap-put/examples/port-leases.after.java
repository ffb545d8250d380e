package com.example.ports;

import java.util.concurrent.ConcurrentHashMap;

class PortLeases {
    void lease(ConcurrentHashMap<String, Integer> ports, String service, Integer port) {
        ports.putIfAbsent(service, port);
    }
}
