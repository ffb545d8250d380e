package com.example.cache;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class CacheRefresher {
    private static final Logger LOG = LoggerFactory.getLogger(CacheRefresher.class);

    void refresh(Runnable reload) {
        try {
            reload.run();
        } catch (Exception e) {
            LOG.error("Cannot refresh the cache", e);
        }
    }
}
