package com.example.violating;

class Violating {
    private Integer count = 0;
    private static Boolean started = false;
    Long total = 0L;

    void increment() {
        // ruleid: lock-on-value
        synchronized (count) {
            count++;
        }
    }

    public static void start(Runnable boot) {
        // ruleid: lock-on-value
        synchronized (started) {
            boot.run();
            started = true;
        }
    }

    long total() {
        // ruleid: lock-on-value
        synchronized (total) {
            return total;
        }
    }
}
