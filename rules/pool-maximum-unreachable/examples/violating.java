package com.example.violating;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

class Violating {
    private ExecutorService pool;

    ExecutorService thumbnails() {
        // ruleid: pool-maximum-unreachable
        return new ThreadPoolExecutor(2, 16, 60, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    public void start(int core, int most, ThreadFactory threads) {
        BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
        // ruleid: pool-maximum-unreachable
        pool = new ThreadPoolExecutor(core, most, 1, TimeUnit.MINUTES, queue, threads);
    }

    static void mail(int cores, long idle, TimeUnit unit, Runnable job) {
        // ruleid: pool-maximum-unreachable
        Executor mailer = new ThreadPoolExecutor(cores, cores * 2, idle, unit, new LinkedBlockingQueue<Runnable>());
        mailer.execute(job);
    }
}
