package com.example.violating;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Violating {
    private static final Logger LOG = LoggerFactory.getLogger(Violating.class);

    void trace(String key, int hits, int misses) {
        // ruleid: log-placeholder-count
        LOG.debug("Cache {} had {} hits", key, hits, misses);
    }
}
