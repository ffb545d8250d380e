package com.example.crawler;

import io.grpc.Server;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

class Crawler {
    private ExecutorService fetchers;

    boolean finish() throws InterruptedException {
        // ok: check-await-termination
        fetchers.awaitTermination(1, TimeUnit.MINUTES);
        return fetchers.isTerminated();
    }

    void join(ThreadPoolExecutor parsers, long pause) throws InterruptedException {
        while (!parsers.isTerminated()) {
            // ok: check-await-termination
            parsers.awaitTermination(pause, TimeUnit.MILLISECONDS);
        }
    }

    void serve(Server server) throws InterruptedException {
        // ok: check-await-termination
        server.awaitTermination();
    }
}
