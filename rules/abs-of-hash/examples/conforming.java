package com.example.conforming;

class Conforming {
    int after(String key, int shards) {
        // ok: abs-of-hash
        return Math.abs(key.hashCode() % shards);
    }

    int distance(int a, int size) {
        // ok: abs-of-hash
        return Math.abs(a) % size;
    }

    String label(String key) {
        // ok: abs-of-hash
        return "id" + Math.abs(key.hashCode());
    }
}
