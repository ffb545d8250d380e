package com.example.hooks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

class Traces {
    void write(Runnable task, PrintWriter report) {
        try {
            task.run();
        } catch (RuntimeException e) {
            // ok: print-stack-trace
            e.printStackTrace(report);
        }
    }

    void show(Throwable failure) {
        // ok: print-stack-trace
        failure.printStackTrace();
    }

    void whereAmI() {
        // ok: print-stack-trace
        new Exception("here").printStackTrace();
    }

    void insist(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: print-stack-trace
            e.printStackTrace();
            throw new UncheckedIOException(e);
        }
    }

    void handOn(Runnable task, CompletableFuture<Void> result) {
        try {
            task.run();
        } catch (RuntimeException e) {
            // ok: print-stack-trace
            e.printStackTrace();
            result.completeExceptionally(e);
        }
    }

    public static void main(String[] args) {
        try {
            Files.delete(Path.of(args[0]));
        } catch (IOException e) {
            // ok: print-stack-trace
            e.printStackTrace();
        }
    }
}
