package com.example.violating;

import ch.qos.logback.classic.Logger;
import java.io.Flushable;

class Violating {
    void flush(Logger log, Flushable sink) {
        try {
            sink.flush();
        } catch (Exception e) {
            // ruleid: log-omits-exception
            log.error("Cannot flush");
        }
    }
}
