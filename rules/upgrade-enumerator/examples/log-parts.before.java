package com.example.logs;

import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.catalina.util.Enumerator;

class LogParts {
    private final Set<InputStream> parts = new LinkedHashSet<>();
    private InputStream joined;

    void join() {
        synchronized (parts) {
            joined = new SequenceInputStream(new Enumerator<>(parts, true));
        }
    }
}
