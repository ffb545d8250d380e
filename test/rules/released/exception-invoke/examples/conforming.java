package com.example.beans;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

class Accessors {
    private Throwable lastFailure;

    Object read(Method getter, Object bean) throws ReflectiveOperationException {
        // ok: exception-invoke
        return getter.invoke(bean);
    }

    Object readIfAccessible(Method getter, Object bean) throws InvocationTargetException {
        try {
            // ok: exception-invoke
            return getter.invoke(bean);
        } catch (IllegalAccessException e) {
            return null;
        }
    }

    void write(Method setter, Object bean, Object value) {
        try {
            // ok: exception-invoke
            setter.invoke(bean, value);
        } catch (Exception e) {
            lastFailure = e.getCause();
        }
    }

    Object forward(Method method, Object target, Object[] arguments) throws Throwable {
        try {
            // ok: exception-invoke
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    void close(Object bean) throws IllegalAccessException, InvocationTargetException {
        Method close;
        try {
            close = bean.getClass().getMethod("close");
        } catch (Exception e) {
            return;
        }
        // ok: exception-invoke
        close.invoke(bean);
    }

    void reset(MethodHandle handle, Object bean) {
        try {
            // ok: exception-invoke
            handle.invoke(bean);
        } catch (Throwable e) {
            lastFailure = e;
        }
    }
}
