package com.example.audit;

import java.util.List;
import java.util.concurrent.ExecutorService;

class AuditTrail {
    private ExecutorService writer;
    private List<String> entries;

    void record(String entry) {
        writer.submit(() -> {
            entries.add(entry.trim());
        });
    }
}
