package com.example.conforming;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

class Conforming {
    ExecutorService fixed(int size) {
        // ok: pool-maximum-unreachable
        return new ThreadPoolExecutor(size, size, 60, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    ExecutorService four() {
        // ok: pool-maximum-unreachable
        return new ThreadPoolExecutor(4, 4, 60, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    ExecutorService bounded() {
        // ok: pool-maximum-unreachable
        return new ThreadPoolExecutor(2, 16, 60, TimeUnit.SECONDS, new LinkedBlockingQueue<>(100));
    }

    ExecutorService direct() {
        // ok: pool-maximum-unreachable
        return new ThreadPoolExecutor(2, 16, 60, TimeUnit.SECONDS, new SynchronousQueue<>());
    }

    ExecutorService given(BlockingQueue<Runnable> queue) {
        // ok: pool-maximum-unreachable
        return new ThreadPoolExecutor(2, 16, 60, TimeUnit.SECONDS, queue);
    }
}
