package com.example.rpc;

import java.lang.reflect.InvocationTargetException;

class Dispatcher {
    private Object service;

    Reply dispatch(String name, String payload) {
        try {
            Object result = service.getClass().getMethod(name, String.class).invoke(service, payload);
            return Reply.of(result);
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getCause();
            return Reply.failure(thrown.getMessage());
        } catch (Exception e) {
            return Reply.failure(e.getMessage());
        }
    }
}
