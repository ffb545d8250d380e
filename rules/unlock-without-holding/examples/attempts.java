package com.example.attempts;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;

class Attempts {
    private final Lock lock = new ReentrantLock();

    void flush(Runnable task) {
        try {
            // ruleid: unlock-without-holding as attempt
            boolean free = lock.tryLock();
            if (free) {
                task.run();
            }
        } finally {
            lock.unlock();
        }
    }

    public static int size(ReentrantLock guard, List<String> seats) throws InterruptedException {
        try {
            // ruleid: unlock-without-holding as attempt
            if (!guard.tryLock(1, TimeUnit.SECONDS)) {
                return -1;
            }
            return seats.size();
        } finally {
            guard.unlock();
        }
    }

    boolean swap(ReadWriteLock access, Runnable change) {
        Lock write = access.writeLock();
        try {
            // ruleid: unlock-without-holding as attempt
            if (write.tryLock()) {
                change.run();
                return true;
            }
            return false;
        } finally {
            write.unlock();
        }
    }

    void before(Runnable task) {
        // ok: unlock-without-holding as attempt
        if (lock.tryLock()) {
            try {
                task.run();
            } finally {
                lock.unlock();
            }
        }
    }

    void insisting(Runnable task) {
        // ok: unlock-without-holding as attempt
        if (!lock.tryLock()) {
            lock.lock();
        }
        try {
            task.run();
        } finally {
            lock.unlock();
        }
    }

    void remembered(Runnable task) {
        boolean held = false;
        try {
            // ok: unlock-without-holding as attempt because within
            held = lock.tryLock();
            task.run();
        } finally {
            if (held) {
                lock.unlock();
            }
        }
    }

    boolean attempt() {
        // ok: unlock-without-holding as attempt
        return lock.tryLock();
    }

    void other(Lock outer) {
        try {
            // ok: unlock-without-holding as attempt
            if (lock.tryLock()) {
                lock.newCondition();
            }
        } finally {
            outer.unlock();
        }
    }

    void yieldAndRetry(Runnable task) {
        lock.unlock();
        // ok: unlock-without-holding as attempt
        if (lock.tryLock()) {
            task.run();
        }
    }

    void yieldAndWait() throws InterruptedException {
        lock.unlock();
        // ok: unlock-without-holding
        lock.lockInterruptibly();
    }
}
