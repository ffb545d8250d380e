package com.example.lifecycle;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class ShutdownHooks {
    private static final Logger LOG = LoggerFactory.getLogger(ShutdownHooks.class);

    void run(Method hook, Object bean) throws IllegalAccessException {
        try {
            hook.invoke(bean);
        } catch (InvocationTargetException e) {
            LOG.error("A shutdown hook failed", e.getCause());
        }
    }
}
