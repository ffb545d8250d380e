package com.example.conforming;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Conforming {
    private static final Logger LOG = LoggerFactory.getLogger(Conforming.class);

    void cause(String id, Exception e) {
        // ok: log-placeholder-count
        LOG.error("Order {} failed", id, e);
    }

    void surplus(String id) {
        // ok: log-placeholder-count
        LOG.info("Order {} of {}", id);
    }

    void array(Object[] values) {
        // ok: log-placeholder-count
        LOG.debug("From {} to {}", values);
    }
}
