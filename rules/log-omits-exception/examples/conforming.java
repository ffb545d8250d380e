package com.example.conforming;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Conforming {
    private static final Logger LOG = LoggerFactory.getLogger(Conforming.class);

    void twice(Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception
            LOG.error("The job failed");
            LOG.debug("Details", e);
        }
    }

    void brief(Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception
            LOG.error("The job failed: {}", e.getMessage());
        }
    }

    void narrow(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: log-omits-exception
            LOG.error("Cannot delete {}", file);
        }
    }

    void plain(String name) {
        // ok: log-omits-exception
        LOG.error("Unknown user {}", name);
    }

    void missing(String name) {
        try {
            Class.forName(name);
        } catch (ClassNotFoundException e) {
            // ok: log-omits-exception
            LOG.error("No driver");
        }
    }

    int port(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            // ok: log-omits-exception
            LOG.error("Bad port {}", text);
            return 0;
        }
    }

    void fatal(Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception because throw
            LOG.error("The job failed");
            throw new IllegalStateException();
        }
    }
}
