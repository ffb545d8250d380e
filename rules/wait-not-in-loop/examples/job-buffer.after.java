package com.example.job;

import java.util.Deque;

class JobBuffer {
    static Runnable next(Deque<Runnable> jobs) throws InterruptedException {
        synchronized (jobs) {
            while (jobs.isEmpty()) {
                jobs.wait();
            }
            return jobs.poll();
        }
    }
}
