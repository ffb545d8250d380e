package com.example.earlierfailure;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class EarlierFailure {
    private static final Logger LOG = LoggerFactory.getLogger(EarlierFailure.class);

    void fallBack(Runnable plan, Exception first) {
        try {
            plan.run();
        } catch (Exception second) {
            // ok: log-omits-exception because type
            LOG.error("No plan worked", first);
        }
    }
}
