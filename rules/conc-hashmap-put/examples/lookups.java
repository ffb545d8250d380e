package com.example.routing;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;

class Traffic {
    private final ConcurrentMap<String, LongAdder> hits = new ConcurrentHashMap<>();
    private final Map<String, URI> aliases = new ConcurrentHashMap<>();
    private final Map<String, URI> drafts = new HashMap<>();
    private final ReentrantLock turn = new ReentrantLock();

    void count(String page) {
        LongAdder counter = hits.get(page);
        if (counter == null) {
            counter = new LongAdder();
            // ruleid: conc-hashmap-put
            hits.put(page, counter);
        }
        counter.increment();
    }

    void alias(String name, URI page) {
        if (aliases.get(name) != null) {
            return;
        }
        // ruleid: conc-hashmap-put
        aliases.put(name, page);
    }

    void aliasLate(String name, URI page) {
        if (aliases.get(name) == null) {
            synchronized (this) {
                // ruleid: conc-hashmap-put
                aliases.put(name, page);
            }
        }
    }

    void redirect(String name, URI page) {
        if (aliases.get(name) != null) {
            // ok: conc-hashmap-put
            aliases.put(name, page);
        }
    }

    void aliasOther(String name, String other, URI page) {
        if (aliases.get(name) == null) {
            // ok: conc-hashmap-put
            aliases.put(other, page);
        }
    }

    void aliasUnlessDrafted(String name, URI page) {
        if (drafts.get(name) == null) {
            // ok: conc-hashmap-put
            aliases.put(name, page);
        }
    }

    void draft(String name, URI page) {
        if (drafts.get(name) == null) {
            // ok: conc-hashmap-put
            drafts.put(name, page);
        }
    }

    void aliasInTurn(String name, URI page) {
        turn.lock();
        try {
            if (aliases.get(name) == null) {
                // ok: conc-hashmap-put
                aliases.put(name, page);
            }
        } finally {
            turn.unlock();
        }
    }

    synchronized void countInTurn(String page) {
        if (hits.get(page) == null) {
            // ok: conc-hashmap-put
            hits.put(page, new LongAdder());
        }
    }

    void aliasCheckingTwice(String name, URI page) {
        if (aliases.get(name) == null) {
            synchronized (this) {
                if (aliases.get(name) == null) {
                    // ok: conc-hashmap-put
                    aliases.put(name, page);
                }
            }
        }
    }
}
