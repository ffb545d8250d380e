package com.example.commonslog;

import java.io.Flushable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.commons.logging.Log;

class CommonsLog {
    void evict(Log log, Runnable eviction) {
        try {
            eviction.run();
        } catch (Exception e) {
            // ruleid: log-omits-exception as commons
            log.error("Cannot evict");
        }
    }

    static boolean ping(Log log, Callable<Boolean> probe, String peer) throws Exception {
        try {
            return probe.call();
        } catch (Throwable t) {
            // ruleid: log-omits-exception as commons
            log.error(peer);
            return false;
        }
    }

    public void drain(Log log, Flushable sink) {
        try {
            sink.flush();
        } catch (Exception e) {
            // ruleid: log-omits-exception as commons
            log.error("Cannot drain");
        }
    }

    void told(Log log, Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception as commons
            log.error("The job failed", e);
        }
    }

    void brief(Log log, Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception as commons
            log.error(e.getMessage());
        }
    }

    void narrow(Log log, Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: log-omits-exception as commons
            log.error("Cannot delete");
        }
    }

    void fatal(Log log, Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception as commons because throw
            log.error("The job failed");
            throw new IllegalStateException();
        }
    }

    int size(Log log, String text) {
        try {
            return Integer.parseInt(text);
        } catch (Exception e) {
            // ok: log-omits-exception as commons because converts
            log.error("Bad size");
            return 0;
        }
    }

    void quiet(Log log, Runnable login) {
        try {
            login.run();
        } catch (Exception e) {
            // The exception may quote the password.
            // ok: log-omits-exception as commons because remarked
            log.error("Cannot sign in");
        }
    }
}
