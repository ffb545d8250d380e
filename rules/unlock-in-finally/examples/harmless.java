package com.example.harmless;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.locks.Lock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Harmless {
    private static final Logger LOG = LoggerFactory.getLogger(Harmless.class);

    private int hits;

    void count(Lock lock) {
        // ok: unlock-in-finally
        lock.lock();
        hits++;
        lock.unlock();
    }

    void note(Lock lock, List<String> names, String name) {
        // ok: unlock-in-finally
        lock.lock();
        names.add(name);
        LOG.debug("Added {}", name);
        lock.unlock();
    }

    void begin(Lock lock, Writer out) throws IOException {
        // ok: unlock-in-finally
        lock.lock();
        try {
            out.flush();
        } catch (IOException e) {
            lock.unlock();
            throw e;
        }
    }
}
