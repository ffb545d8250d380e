package com.example.violating;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

class Violating {
    private ExecutorService pool;
    private BlockingQueue<Runnable> backlog;

    ExecutorService thumbnails() {
        BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
        // ruleid: pool-maximum-unreachable
        return new ThreadPoolExecutor(2, 16, 60, TimeUnit.SECONDS, queue);
    }

    public void start(int core, int most, ThreadFactory threads) {
        backlog = new LinkedBlockingQueue<>();
        // ruleid: pool-maximum-unreachable
        pool = new ThreadPoolExecutor(core, most, 1, TimeUnit.MINUTES, backlog, threads);
    }

    static void mail(int cores, long idle, TimeUnit unit, Runnable job) {
        // ruleid: pool-maximum-unreachable
        Executor mailer = new ThreadPoolExecutor(cores, cores * 2, idle, unit, new LinkedBlockingQueue<Runnable>());
        mailer.execute(job);
    }

    ExecutorService newest(int core, int most) {
        BlockingQueue<Runnable> queue = new LinkedBlockingDeque<>();
        // ruleid: pool-maximum-unreachable
        return new ThreadPoolExecutor(core, most, 30, TimeUnit.SECONDS, queue);
    }

    ExecutorService single() {
        // ok: pool-maximum-unreachable because text
        return new ThreadPoolExecutor(0, 1, 60, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }
}
