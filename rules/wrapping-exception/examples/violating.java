package com.example.commands;

import java.io.Closeable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

class Handlers {
    void call(Method handler, Object target) throws IllegalAccessException {
        try {
            handler.invoke(target);
        } catch (InvocationTargetException e) {
            if (target instanceof Closeable) {
                return;
            }
            // ruleid: wrapping-exception
            throw new RuntimeException(e.getCause());
        }
    }

    void callAsync(Method handler, CompletableFuture<Object> result) throws IllegalAccessException {
        try {
            result.complete(handler.invoke(null));
        } catch (InvocationTargetException e) {
            if (e.getCause() != null) {
                // ruleid: wrapping-exception
                result.completeExceptionally(new CompletionException(e.getCause()));
            }
        }
    }
}
