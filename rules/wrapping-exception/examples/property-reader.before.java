package com.example.beans;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

class PropertyReader {
    Object read(Method getter, Object bean) throws IllegalAccessException {
        try {
            return getter.invoke(bean);
        } catch (InvocationTargetException e) {
            throw new RuntimeException(e.getCause());
        }
    }
}
