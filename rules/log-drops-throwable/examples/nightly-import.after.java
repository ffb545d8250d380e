package com.example.imports;

import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class NightlyImport {
    private static final Logger LOG = LoggerFactory.getLogger(NightlyImport.class);

    void load(Callable<Integer> job) {
        try {
            job.call();
        } catch (Exception e) {
            LOG.error("Import failed: {}", e.getMessage(), e);
        }
    }
}
