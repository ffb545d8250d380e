package com.example.warmup;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

class Rollout {
    private CountDownLatch started;

    long unfinished(CountDownLatch finished) throws InterruptedException {
        // ruleid: countdownlatch-await
        started.await(1, TimeUnit.MINUTES);
        return finished.getCount();
    }

    void proceed(Runnable nextStage) throws InterruptedException {
        // ruleid: countdownlatch-await
        boolean ready = started.await(500, TimeUnit.MILLISECONDS);
        nextStage.run();
    }
}
