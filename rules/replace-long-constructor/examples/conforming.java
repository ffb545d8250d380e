package com.example.counters;

import java.util.concurrent.atomic.AtomicLong;

class Counters {
    AtomicLong startingAt(long first) {
        // ok: replace-long-constructor
        return new AtomicLong(first);
    }

    Long[] slots(int count) {
        // ok: replace-long-constructor
        return new Long[count];
    }
}
