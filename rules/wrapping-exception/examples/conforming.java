package com.example.commands;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

class Commands {
    void runChecked(Method command) throws IllegalAccessException, IOException {
        try {
            command.invoke(null);
        } catch (InvocationTargetException e) {
            // ok: wrapping-exception
            throw new IOException(e.getCause());
        }
    }

    void runKeepingWrapper(Method command) throws IllegalAccessException {
        try {
            command.invoke(null);
        } catch (InvocationTargetException e) {
            // ok: wrapping-exception
            throw new RuntimeException(e);
        }
    }

    void runWithGuava(Method command) throws IllegalAccessException {
        try {
            command.invoke(null);
        } catch (InvocationTargetException e) {
            Throwables.throwIfUnchecked(e.getTargetException());
            // ok: wrapping-exception
            throw new RuntimeException(e.getTargetException());
        }
    }

    void runWithFiles(Method command) throws IllegalAccessException {
        try {
            command.invoke(null);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IOException io) {
                // ok: wrapping-exception
                throw new UncheckedIOException(io);
            }
            throw (RuntimeException) e.getCause();
        }
    }

    Object await(Future<?> command) throws InterruptedException {
        try {
            return command.get();
        } catch (ExecutionException e) {
            // ok: wrapping-exception
            throw new RuntimeException(e.getCause());
        }
    }
}
