package com.example.conforming;

class Conforming {
    private boolean idle;

    synchronized void pause() throws InterruptedException {
        if (idle) {
            // ok: wait-not-in-loop
            wait(500);
        }
    }

    void poll(Object monitor) throws InterruptedException {
        for (;;) {
            synchronized (monitor) {
                if (idle) {
                    // ok: wait-not-in-loop
                    monitor.wait();
                }
            }
        }
    }
}
