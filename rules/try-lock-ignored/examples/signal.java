package com.example.signal;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

class Signal {
    void awaitReply(Semaphore replied, long millis) throws InterruptedException {
        // ok: try-lock-ignored
        replied.tryAcquire(millis, TimeUnit.MILLISECONDS);
    }
}
