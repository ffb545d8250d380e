package com.example.conforming;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Conforming {
    private static final Logger LOG = LoggerFactory.getLogger(Conforming.class);
    private volatile boolean stopped;

    void fail(CountDownLatch ready) {
        try {
            ready.await();
            // ok: restore-interrupt because throw
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    void rethrow(Thread worker) throws InterruptedException {
        try {
            worker.join();
            // ok: restore-interrupt because throw
        } catch (InterruptedException e) {
            throw e;
        }
    }

    void drain(BlockingQueue<Runnable> jobs) {
        while (!stopped) {
            try {
                jobs.take().run();
                // ok: restore-interrupt because repeated
            } catch (InterruptedException e) {
                LOG.debug("Woken");
            }
        }
    }

    public static void main(String[] args) {
        try {
            Thread.sleep(100);
            // ok: restore-interrupt because name
        } catch (InterruptedException e) {
            LOG.info("Done");
        }
    }

    void stop(Thread worker) {
        try {
            worker.join();
            // ok: restore-interrupt because store
        } catch (InterruptedException e) {
            stopped = true;
        }
    }

    void forward(Semaphore slots, CompletableFuture<String> reply) {
        try {
            slots.acquire();
            // ok: restore-interrupt
        } catch (InterruptedException e) {
            reply.completeExceptionally(e);
        }
    }

    Thread spawn() {
        return new Thread(() -> {
            try {
                Thread.sleep(100);
                // ok: restore-interrupt because within
            } catch (InterruptedException e) {
                LOG.debug("Cut short");
            }
        });
    }

    void cancel(Future<String> reply) throws ExecutionException {
        try {
            reply.get();
            // ok: restore-interrupt because throw
        } catch (InterruptedException e) {
            throw new CancellationException("Interrupted");
        }
    }

    void enter(Semaphore slots) throws IOException {
        try {
            slots.acquire();
            // ok: restore-interrupt because throw
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }
}
