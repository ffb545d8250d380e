package com.example.hooks;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Hooks {
    private static final Logger log = LoggerFactory.getLogger("hooks");

    void fire(List<Runnable> hooks) {
        for (Runnable hook : hooks) {
            try {
                hook.run();
            } catch (RuntimeException ex) {
                log.error("A hook failed", ex);
            }
        }
    }
}
