package com.example.log4j;

import org.apache.logging.log4j.Logger;

class Log4J {
    void joined(Logger log, String node, int term) {
        // ruleid: log-placeholder-count
        log.info("Node joined in term {}", node, term);
    }

    static void left(Logger log, String node) {
        // ruleid: log-placeholder-count
        log.trace("Node left: ", node);
    }
}
