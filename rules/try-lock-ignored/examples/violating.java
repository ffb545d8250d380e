package com.example.violating;

import java.util.concurrent.Semaphore;

class Violating {
    public static void upload(Semaphore slots, Runnable upload) {
        // ruleid: try-lock-ignored
        slots.tryAcquire();
        upload.run();
    }
}
