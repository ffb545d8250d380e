package com.example.commands;

import com.example.remote.Delivery;

class Deliveries {
    void confirm(Delivery delivery) {
        var outcome = delivery.outcome();
        if (outcome.failed()) {
            // ok: wrapping-exception
            throw new IllegalStateException(outcome.getCause());
        }
    }
}
