package com.example.sensors;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

class ReadingBuffer {
    private final ConcurrentHashMap<Integer, Reading> latest = new ConcurrentHashMap<>();

    void flushTo(List<Sink> sinks) {
        Collection<Reading> readings = latest.values();
        for (Sink sink : sinks) {
            sink.write(readings.stream()
                    .collect(Collectors.toList()));
        }
    }
}
