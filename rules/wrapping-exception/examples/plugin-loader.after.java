package com.example.plugins;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;

class PluginLoader {
    private final List<Object> plugins = new ArrayList<>();

    void load(List<Constructor<?>> factories) throws InstantiationException, IllegalAccessException {
        for (Constructor<?> factory : factories) {
            try {
                plugins.add(factory.newInstance());
            } catch (InvocationTargetException failure) {
                Throwable thrown = failure.getTargetException();
                if (thrown instanceof RuntimeException) {
                    throw (RuntimeException) thrown;
                } else if (thrown instanceof Error) {
                    throw (Error) thrown;
                }
                throw new IllegalStateException("Cannot start " + factory.getName(), thrown);
            }
        }
    }
}
