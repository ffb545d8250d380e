package com.example.conforming;

class Conforming {
    private String title;
    private int position;

    Conforming(String title) {
        // ok: self-assignment
        this.title = title;
    }

    void rename(String name) {
        // ok: self-assignment
        title = name;
    }

    void copy(Conforming other) {
        // ok: self-assignment
        this.position = other.position;
    }

    void peek(Runnable scan) {
        int start = position;
        scan.run();
        // ok: self-assignment
        position = start;
    }
}
