package com.example.helpers;

import java.util.List;
import java.util.Objects;

class Helpers {
    private byte[] key;
    private String name;

    int hash() {
        // ruleid: array-as-object as hash
        return Objects.hash(name, key);
    }

    static int bucket(int size, long[] parts, int buckets) {
        // ruleid: array-as-object as hash
        int hash = Objects.hash(parts, size);
        return hash % buckets;
    }

    void index(String[] path, Object owner, List<Integer> hashes) {
        // ruleid: array-as-object as hash
        int hash = Objects.hash(owner, path, name);
        hashes.add(hash);
    }

    int spread(Object[] parts) {
        // ok: array-as-object as hash
        return Objects.hash(parts);
    }

    int plain(Object owner) {
        // ok: array-as-object as hash
        return Objects.hash(name, owner);
    }

    boolean same(byte[] other) {
        // ruleid: array-as-object as equals
        return Objects.equals(key, other);
    }

    static void compare(String[] a, String[] b, List<Boolean> results) {
        // ruleid: array-as-object as equals
        boolean same = Objects.equals(a, b);
        results.add(same);
    }

    int rank(int[] mine, int[] theirs) {
        // ruleid: array-as-object as equals
        if (Objects.equals(mine, theirs)) {
            return 0;
        }
        return 1;
    }

    boolean named(String other) {
        // ok: array-as-object as equals
        return Objects.equals(name, other);
    }
}
