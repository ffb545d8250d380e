package com.example.audit;

import java.util.concurrent.ExecutorService;

class AuditWriter {
    private ExecutorService writer;

    void stop() throws InterruptedException {
        writer.shutdownNow();
    }
}
