package com.example.cache;

import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

class CacheSweeper {
    private final Lock lock = new ReentrantLock();

    void sweep(Map<String, String> cache) {
        if (!lock.tryLock()) {
            return;
        }
        try {
            cache.clear();
        } finally {
            lock.unlock();
        }
    }
}
