package com.example.events;

import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Listeners {
    private final Logger logger = LoggerFactory.getLogger(getClass());

    void tell(List<Consumer<String>> listeners, String event) {
        for (Consumer<String> listener : listeners) {
            try {
                listener.accept(event);
            } catch (RuntimeException failure) {
                logger.error("A listener failed: " + failure.getMessage(), failure);
            }
        }
    }
}
