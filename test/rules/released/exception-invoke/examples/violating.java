package com.example.beans;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

class Listeners {
    private Throwable lastFailure;

    void fire(Method listener, Object target, Object event) {
        try {
            // ruleid: exception-invoke
            listener.invoke(target, event);
        } catch (ReflectiveOperationException e) {
            lastFailure = e;
        }
    }

    boolean tryStart(Method start) {
        try {
            // ruleid: exception-invoke
            start.invoke(null);
            return true;
        } catch (Throwable e) {
            return false;
        }
    }

    void stop(Method stop, Object target) {
        try {
            // ruleid: exception-invoke
            stop.invoke(target);
        } catch (IllegalAccessException e) {
            lastFailure = e.getCause();
        } catch (InvocationTargetException e) {
            lastFailure = e;
        }
    }
}
