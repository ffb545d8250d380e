package com.example.audit;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

class AuditWriter {
    private ExecutorService writer;

    void stop() throws InterruptedException {
        writer.shutdown();
        if (!writer.awaitTermination(20, TimeUnit.SECONDS)) {
            writer.shutdownNow();
        }
    }
}
