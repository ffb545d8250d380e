package com.example.index;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class IndexWorker {
    private static final Logger LOG = LoggerFactory.getLogger(IndexWorker.class);

    public void finish(Thread worker) {
        try {
            worker.join();
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            LOG.warn("Gave up waiting for the indexer", ex);
        }
    }
}
