package com.example.conforming;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

class Conforming {
    private final List<String> names = new ArrayList<>();
    private final List<String> listeners = new CopyOnWriteArrayList<>();

    void first() {
        for (String name : names) {
            if (name.isEmpty()) {
                // ok: remove-in-foreach
                names.remove(name);
                break;
            }
        }
    }

    boolean once() {
        for (String name : names) {
            if (name.isBlank()) {
                // ok: remove-in-foreach
                names.remove(name);
                return true;
            }
        }
        return false;
    }

    void safe() {
        for (String name : listeners) {
            // ok: remove-in-foreach
            listeners.remove(name);
        }
    }

    void unknown(List<String> given) {
        for (String name : given) {
            // ok: remove-in-foreach
            given.remove(name);
        }
    }

    void other(List<String> gone) {
        for (String name : gone) {
            // ok: remove-in-foreach
            names.remove(name);
        }
    }

    void after() {
        for (String name : names) {
            System.out.println(name);
        }
        // ok: remove-in-foreach
        names.add("end");
    }

    void indexed() {
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty()) {
                // ok: remove-in-foreach
                names.remove(i);
                i--;
            }
        }
    }

    void queue(ConcurrentLinkedQueue<String> jobs) {
        for (String job : jobs) {
            // ok: remove-in-foreach
            jobs.remove(job);
        }
    }

    void set(CopyOnWriteArraySet<String> peers) {
        for (String peer : peers) {
            // ok: remove-in-foreach
            peers.remove(peer);
        }
    }

    void sorted(ConcurrentSkipListSet<Long> ids) {
        for (Long id : ids) {
            // ok: remove-in-foreach
            ids.remove(id);
        }
    }
}
