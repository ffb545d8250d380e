package com.example.batches;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.Lock;

class Endings {
    void require(boolean ready) {
        if (!ready) {
            // ok: jump-in-finally
            throw new IllegalStateException("Not ready");
        }
    }

    void remove(Path file, Lock lock) {
        lock.lock();
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: jump-in-finally
            throw new UncheckedIOException(e);
        } finally {
            lock.unlock();
        }
    }

    void take(List<String> queue, Lock lock) throws IOException {
        lock.lock();
        try {
            if (queue.isEmpty()) {
                // ok: jump-in-finally
                throw new IOException("Nothing to take");
            }
        } finally {
            lock.unlock();
        }
    }

    void finish(Runnable work, RuntimeException pending) {
        try {
            work.run();
        } finally {
            if (pending != null) {
                // ruleid: jump-in-finally
                throw pending;
            }
        }
    }

    void note(Runnable work, List<Exception> problems) {
        try {
            work.run();
        } finally {
            // ok: jump-in-finally
            problems.add(new IOException("The work has ended"));
        }
    }
}
