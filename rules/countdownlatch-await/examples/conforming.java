package com.example.warmup;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Condition;

class Warmup {
    private CountDownLatch caches;

    void waitForCaches() throws InterruptedException {
        // ok: countdownlatch-await
        caches.await();
    }

    long stillCold() throws InterruptedException {
        // ok: countdownlatch-await
        caches.await(2, TimeUnit.MINUTES);
        return caches.getCount();
    }

    void poll(CountDownLatch probes, long pause) throws InterruptedException {
        while (probes.getCount() > 0) {
            // ok: countdownlatch-await
            probes.await(pause, TimeUnit.MILLISECONDS);
        }
    }

    void pause(Condition changed) throws InterruptedException {
        // ok: countdownlatch-await
        changed.await(1, TimeUnit.SECONDS);
    }

    void meet(CyclicBarrier start) throws InterruptedException, BrokenBarrierException, TimeoutException {
        // ok: countdownlatch-await
        start.await(5, TimeUnit.SECONDS);
    }
}
