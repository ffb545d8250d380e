package com.example.gallery;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

class Thumbnails {
    int renderAll(List<Runnable> jobs, Duration limit) throws InterruptedException, TimeoutException {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        for (Runnable job : jobs) {
            pool.execute(job);
        }
        pool.shutdown();
        boolean finished = pool.awaitTermination(limit.toMillis(), TimeUnit.MILLISECONDS);
        if (!finished) {
            throw new TimeoutException("Thumbnails took longer than " + limit);
        }
        return jobs.size();
    }
}
