package com.example.newsletter;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

class Newsletter {
    void send(List<Runnable> deliveries, long graceMinutes) throws InterruptedException {
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Runnable delivery : deliveries) {
                pool.submit(delivery);
            }
        } finally {
            pool.shutdown();
            boolean drained = pool.awaitTermination(graceMinutes, TimeUnit.MINUTES);
            if (!drained) {
                pool.shutdownNow();
            }
        }
    }
}
