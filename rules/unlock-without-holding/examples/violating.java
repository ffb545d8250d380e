package com.example.violating;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;

class Violating {
    private final Lock lock = new ReentrantLock();
    private ReadWriteLock guard;

    void put(Map<String, String> routes, String key) throws InterruptedException {
        try {
            // ruleid: unlock-without-holding
            lock.lockInterruptibly();
            routes.put(key, key);
        } finally {
            lock.unlock();
        }
    }

    public int count(List<String> seats) throws InterruptedException {
        Lock read = guard.readLock();
        try {
            // ruleid: unlock-without-holding
            read.lockInterruptibly();
            return seats.size();
        } finally {
            read.unlock();
        }
    }

    static void pass(ReentrantLock gate, Runnable task) {
        try {
            // ruleid: unlock-without-holding
            gate.lockInterruptibly();
            task.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            gate.unlock();
        }
    }

    void write(Runnable task) throws InterruptedException {
        try {
            // ruleid: unlock-without-holding
            guard.writeLock().lockInterruptibly();
            task.run();
        } finally {
            guard.writeLock().unlock();
        }
    }

    public static boolean read(ReadWriteLock access, Set<String> seats) {
        try {
            // ruleid: unlock-without-holding
            access.readLock().lockInterruptibly();
            return seats.isEmpty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            access.readLock().unlock();
        }
    }
}
