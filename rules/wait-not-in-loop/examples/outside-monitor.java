package com.example.outsidemonitor;

import java.util.Queue;

class OutsideMonitor {
    private final Object monitor = new Object();
    private volatile boolean loaded;
    private volatile String answer;

    void awaitLoad(long millis) throws InterruptedException {
        if (!loaded) {
            synchronized (monitor) {
                // ruleid: wait-not-in-loop as outside
                monitor.wait(millis);
            }
        }
    }

    public String answer() throws InterruptedException {
        if (answer == null) {
            synchronized (this) {
                // ruleid: wait-not-in-loop as outside
                wait(3000);
            }
        }
        return answer;
    }

    static void drain(Queue<String> mail) throws InterruptedException {
        if (mail.isEmpty()) {
            return;
        }
        synchronized (mail) {
            // ruleid: wait-not-in-loop as outside
            mail.wait(250);
        }
    }

    void nap() throws InterruptedException {
        synchronized (monitor) {
            // ok: wait-not-in-loop as outside
            monitor.wait(1000);
        }
    }

    void inside(long millis) throws InterruptedException {
        synchronized (monitor) {
            if (!loaded) {
                // ok: wait-not-in-loop as outside
                monitor.wait(millis);
            }
        }
    }

    void twice(long millis) throws InterruptedException {
        if (!loaded) {
            synchronized (monitor) {
                if (answer == null) {
                    // ok: wait-not-in-loop as outside
                    monitor.wait(millis);
                }
            }
        }
    }

    void again() throws InterruptedException {
        while (!loaded) {
            if (answer == null) {
                synchronized (monitor) {
                    // ok: wait-not-in-loop as outside because repeated
                    monitor.wait(100);
                }
            }
        }
    }

    void park() throws InterruptedException {
        synchronized (monitor) {
            // ok: wait-not-in-loop because within
            monitor.wait();
        }
    }
}
