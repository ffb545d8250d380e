package com.example.violating;

import java.util.concurrent.Semaphore;

class Violating {
    public static void upload(Semaphore slots, Runnable upload) {
        // ruleid: try-lock-ignored as permit
        slots.tryAcquire();
        upload.run();
    }

    int reserve(Semaphore seats, int count) {
        // ruleid: try-lock-ignored as permit
        seats.tryAcquire(count);
        return count;
    }

    boolean admit(Semaphore gate) {
        // ok: try-lock-ignored as permit
        return gate.tryAcquire();
    }
}
