package com.example.conforming;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;

class Conforming {
    void guarded(ReentrantLock lock, Runnable task) throws InterruptedException {
        try {
            // ok: unlock-without-holding
            lock.lockInterruptibly();
            task.run();
        } finally {
            if (lock.isHeldByCurrentThread()) {
                lock.unlock();
            }
        }
    }

    void acquire(Lock lock) throws InterruptedException {
        // ok: unlock-without-holding
        lock.lockInterruptibly();
    }

    void other(Lock outer, Lock inner) throws InterruptedException {
        try {
            // ok: unlock-without-holding
            inner.lockInterruptibly();
        } finally {
            outer.unlock();
        }
    }

    void before(Lock lock, Runnable task) throws InterruptedException {
        // ok: unlock-without-holding
        lock.lockInterruptibly();
        try {
            task.run();
        } finally {
            lock.unlock();
        }
    }

    void nested(Lock lock, Runnable task) {
        try {
            // ok: unlock-without-holding
            lock.lockInterruptibly();
            try {
                task.run();
            } finally {
                lock.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void flagged(Lock lock, Runnable task) throws InterruptedException {
        boolean held = false;
        try {
            // ok: unlock-without-holding because within
            lock.lockInterruptibly();
            held = true;
            task.run();
        } finally {
            if (held) {
                lock.unlock();
            }
        }
    }

    void write(ReadWriteLock access, Runnable task) throws InterruptedException {
        // ok: unlock-without-holding
        access.writeLock().lockInterruptibly();
        try {
            task.run();
        } finally {
            access.writeLock().unlock();
        }
    }

    void read(ReadWriteLock access, Runnable task) throws InterruptedException {
        boolean held = false;
        try {
            // ok: unlock-without-holding because within
            access.readLock().lockInterruptibly();
            held = true;
            task.run();
        } finally {
            if (held) {
                access.readLock().unlock();
            }
        }
    }
}
