package com.example.deliberate;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Deliberate {
    private static final Logger LOG = LoggerFactory.getLogger(Deliberate.class);

    void settle() {
        try {
            Thread.sleep(20);
            // ok: restore-interrupt because remarked
        } catch (InterruptedException e) {
            // The pause is a courtesy to the device, and may be cut short.
        }
    }

    boolean greet(Semaphore line) {
        try {
            line.acquire();
            return true;
            // ok: restore-interrupt because remarked
        } catch (InterruptedException e) {
            // The caller tests its own stop flag.
            LOG.debug("Woken");
            return false;
        }
    }

    void enter(Semaphore slots) {
        boolean interrupted = false;
        try {
            slots.acquire();
            // ok: restore-interrupt because interrupt
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    String ask(Future<String> reply) {
        try {
            return reply.get();
            // ok: restore-interrupt because interrupt
        } catch (InterruptedException | ExecutionException e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            return "";
        }
    }

    void abort(Thread worker) {
        try {
            worker.join();
            // ok: restore-interrupt because exit
        } catch (InterruptedException e) {
            System.exit(1);
        }
    }

    void flag(Thread worker, AtomicBoolean cancelled) {
        try {
            worker.join();
            // ok: restore-interrupt because set
        } catch (InterruptedException e) {
            cancelled.set(true);
        }
    }

    interface Callback {
        void onError(Throwable failure);
    }

    void abandon(Thread worker, Consumer<Exception> failures) {
        try {
            worker.join();
            // ok: restore-interrupt
        } catch (InterruptedException e) {
            failures.accept(e);
        }
    }

    void tell(Thread worker, Callback callback) {
        try {
            worker.join();
            // ok: restore-interrupt
        } catch (InterruptedException e) {
            callback.onError(e);
        }
    }
}
