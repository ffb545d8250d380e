package com.example.violating;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

class Violating {
    String await(Future<String> reply) throws InterruptedException {
        try {
            return reply.get();
        } catch (ExecutionException e) {
            // ruleid: keep-exception-cause
            throw new RuntimeException("No reply");
        }
    }

    void start(Runnable plugin) {
        try {
            plugin.run();
        } catch (Throwable t) {
            // ruleid: keep-exception-cause
            throw new IllegalStateException("The plugin did not start");
        }
    }
}
