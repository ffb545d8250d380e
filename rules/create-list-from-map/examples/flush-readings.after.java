package com.example.sensors;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

class ReadingBuffer {
    private final ConcurrentHashMap<Integer, Reading> latest = new ConcurrentHashMap<>();

    void flushTo(List<Sink> sinks) {
        Collection<Reading> readings = latest.values();
        for (Sink sink : sinks) {
            sink.write(new ArrayList<>(readings));
        }
    }
}
