package com.example.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;

class Tasks {
    interface Form {
        void submit(Runnable whenDone);
    }

    Future<?> start(ExecutorService pool, List<String> queue) {
        // ok: future-dropped
        return pool.submit(() -> queue.clear());
    }

    void startAll(ExecutorService pool, List<String> queue, List<Future<?>> started) {
        // ok: future-dropped
        started.add(pool.submit(() -> queue.clear()));
    }

    void startGiven(ExecutorService pool, Runnable task) {
        // ok: future-dropped
        pool.submit(task);
    }

    void startMade(ExecutorService pool, Runnable task) {
        // ok: future-dropped
        pool.submit(new Thread(task));
    }

    void send(Form form, List<String> fields) {
        // ok: future-dropped
        form.submit(() -> fields.clear());
    }

    void startReporting(ExecutorService pool, Runnable task, Consumer<Exception> report) {
        // ok: future-dropped
        pool.submit(() -> {
            try {
                task.run();
            } catch (RuntimeException e) {
                report.accept(e);
            }
        });
    }

    void removeLater(ExecutorService pool, Path file, List<Throwable> failures) {
        // ok: future-dropped
        pool.submit(() -> {
            try {
                Files.delete(file);
            } catch (Exception e) {
                failures.add(e);
            }
        });
    }

    void startUnlessFull(ExecutorService pool, List<String> queue) {
        try {
            // ruleid: future-dropped
            pool.submit(() -> queue.clear());
        } catch (RuntimeException full) {
            queue.add("rejected");
        }
    }
}
