package com.example.conforming;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.springframework.context.annotation.Bean;

class Conforming {
    private ExecutorService shared;

    Conforming(Runnable poller) {
        // ok: executor-never-shut-down because methodKind
        Executors.newFixedThreadPool(1).execute(poller);
    }

    public static void main(String[] args) {
        // ok: executor-never-shut-down because methodKind
        Executors.newFixedThreadPool(2).execute(System::gc);
    }

    void start(Runnable job) {
        // ok: executor-never-shut-down
        shared = Executors.newFixedThreadPool(2);
        shared.execute(job);
    }

    void abort(Runnable job) {
        // ok: executor-never-shut-down because shutdownNow
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(job);
        pool.shutdownNow();
    }

    void closed(Runnable job) throws Exception {
        // ok: executor-never-shut-down because close
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(job);
        ((AutoCloseable) pool).close();
    }

    void give(Consumer<Executor> server) {
        // ok: executor-never-shut-down
        server.accept(Executors.newFixedThreadPool(2));
    }

    void own(Runnable job, List<ExecutorService> pools) {
        // ok: executor-never-shut-down because never
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(job);
        pools.add(pool);
    }

    @Bean Runnable poller(Runnable poll) {
        // ok: executor-never-shut-down because annotated
        Executors.newFixedThreadPool(1).execute(poll);
        return poll;
    }
}
