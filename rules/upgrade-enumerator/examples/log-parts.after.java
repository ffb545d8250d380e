package com.example.logs;

import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

class LogParts {
    private final Set<InputStream> parts = new LinkedHashSet<>();
    private InputStream joined;

    void join() {
        synchronized (parts) {
            joined = new SequenceInputStream(Collections.enumeration(new ArrayList<>(parts)));
        }
    }
}
