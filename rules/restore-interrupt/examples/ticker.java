package com.example.ticker;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Ticker implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

    @Override
    public void run() {
        try {
            Thread.sleep(100);
            // ok: restore-interrupt because name
        } catch (InterruptedException e) {
            LOG.info("Done");
        }
    }
}
