package com.example.builttemplates;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class BuiltTemplates {
    private static final Logger LOG = LoggerFactory.getLogger(BuiltTemplates.class);

    private static final String MOVED = "Moved {}";

    void moved(String from, String to) {
        // ruleid: log-placeholder-count
        LOG.info(MOVED, from, to);
    }

    void given(String template, int size) {
        // ok: log-placeholder-count
        LOG.info(template, "cache", size);
    }

    void joined(String prefix, int size) {
        String template = prefix + ": {} has {}";
        // ok: log-placeholder-count
        LOG.info(template, "cache", size);
    }
}
