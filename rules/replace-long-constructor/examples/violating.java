package com.example.counters;

class Offsets {
    private Long committed;

    Offsets() {
        // ruleid: replace-long-constructor
        committed = new Long(0);
    }
}
