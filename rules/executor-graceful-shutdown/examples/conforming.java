package com.example.render;

import io.grpc.ManagedChannel;
import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

class RenderFarm {
    private ThreadPoolExecutor workers;

    boolean abort() throws InterruptedException {
        // ok: executor-graceful-shutdown
        workers.shutdownNow();
        return workers.awaitTermination(5, TimeUnit.SECONDS);
    }

    void renderAll(ExecutorService pool, List<Callable<File>> frames) throws InterruptedException {
        pool.invokeAll(frames);
        // ok: executor-graceful-shutdown
        pool.shutdownNow();
    }

    List<Future<File>> preview(List<Callable<File>> frames) throws InterruptedException {
        try {
            return workers.invokeAll(frames, 1, TimeUnit.MINUTES);
        } finally {
            // ok: executor-graceful-shutdown
            workers.shutdownNow();
        }
    }

    void disconnect(ManagedChannel channel) {
        // ok: executor-graceful-shutdown
        channel.shutdownNow();
    }
}
