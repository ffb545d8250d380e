package com.example.conforming;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;

class Conforming {
    private final Object lock = new Object();
    private final List<String> names = new ArrayList<>();
    private final AtomicInteger hits = new AtomicInteger();
    private final Properties settings = new Properties();

    void plain(Runnable job) {
        // ok: lock-on-value
        synchronized (lock) {
            job.run();
        }
    }

    void list(String name) {
        // ok: lock-on-value
        synchronized (names) {
            names.add(name);
        }
    }

    void atomic() {
        // ok: lock-on-value
        synchronized (hits) {
            hits.set(0);
        }
    }

    void byId(Long id, Runnable job) {
        // ok: lock-on-value
        synchronized (id) {
            job.run();
        }
    }

    private Object monitor = new Object();
    private List<String> queue = new ArrayList<>();
    private Date seen = new Date();
    private Thread worker;
    private StringBuilder text;

    void monitor(Runnable job) {
        // ok: lock-on-value
        synchronized (monitor) {
            job.run();
        }
    }

    void queue(String name) {
        // ok: lock-on-value
        synchronized (queue) {
            queue.add(name);
        }
    }

    void seen() {
        // ok: lock-on-value
        synchronized (seen) {
            seen.setTime(0);
        }
    }

    void wake() {
        // ok: lock-on-value
        synchronized (worker) {
            worker.notifyAll();
        }
    }

    void text() {
        // ok: lock-on-value
        synchronized (text) {
            text.setLength(0);
        }
    }
}
