package com.example.conforming;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

class Conforming {
    private int count;

    void acquire(Lock lock) {
        // ok: unlock-in-finally
        lock.lock();
    }

    void inside(Lock lock, Runnable task) {
        try {
            // ok: unlock-in-finally
            lock.lock();
            task.run();
        } finally {
            lock.unlock();
        }
    }

    void pause(Lock lock, Runnable task) {
        lock.unlock();
        try {
            task.run();
        } finally {
            // ok: unlock-in-finally
            lock.lock();
        }
    }

    private final Lock own = new ReentrantLock();

    private int count() {
        own.lock();
        try {
            return count;
        } finally {
            own.unlock();
        }
    }

    void reentrant(Runnable task) {
        // ok: unlock-in-finally because unlock
        own.lock();
        try {
            if (count() > 0) {
                task.run();
            }
        } finally {
            own.unlock();
        }
    }
}
