package com.example.violating;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Violating {
    private static final Logger LOG = LoggerFactory.getLogger(Violating.class);

    int price(Future<Integer> quote) {
        try {
            return quote.get();
            // ruleid: restore-interrupt
        } catch (InterruptedException | ExecutionException e) {
            LOG.error("No quote", e);
        }
        return 0;
    }
}
