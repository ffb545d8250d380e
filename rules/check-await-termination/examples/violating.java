package com.example.crawler;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

class Indexer {
    private ExecutorService readers;
    private ExecutorService writers;

    boolean finish() throws InterruptedException {
        // ruleid: check-await-termination
        writers.awaitTermination(1, TimeUnit.MINUTES);
        return readers.isTerminated();
    }

    boolean close(ForkJoinPool mergers) throws InterruptedException {
        // ruleid: check-await-termination
        mergers.awaitTermination(5, TimeUnit.SECONDS);
        return mergers.isShutdown();
    }

    void flush(long millis) throws InterruptedException {
        // ruleid: check-await-termination
        boolean done = writers.awaitTermination(millis, TimeUnit.MILLISECONDS);
    }
}
