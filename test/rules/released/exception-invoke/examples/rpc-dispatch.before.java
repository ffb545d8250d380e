package com.example.rpc;

class Dispatcher {
    private Object service;

    Reply dispatch(String name, String payload) {
        try {
            Object result = service.getClass().getMethod(name, String.class).invoke(service, payload);
            return Reply.of(result);
        } catch (Exception e) {
            return Reply.failure(e.getMessage());
        }
    }
}
