package com.example.cli;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;

class OptionParser {
    private Method converter;

    void set(Map<String, Object> options, String name, String text) {
        try {
            options.put(name, converter.invoke(null, text));
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        } catch (InvocationTargetException e) {
            Throwable rejection = e.getCause();
            Throwables.throwIfUnchecked(rejection);
            throw new IllegalArgumentException("Bad value for " + name, rejection);
        }
    }
}
