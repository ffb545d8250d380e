package com.example.corrected;

class Corrected {
    int twice(String key, int shards) {
        // ok: abs-of-hash because abs
        int positive = Math.abs(key.hashCode());
        int shard = positive % shards;
        return Math.abs(shard);
    }

    int tested(String key, int shards) {
        // ok: abs-of-hash because rel-op
        int positive = Math.abs(key.hashCode());
        int shard = positive % shards;
        return shard < 0 ? 0 : shard;
    }

    boolean isSampled(String key, int rate) {
        // ok: abs-of-hash because rel-op
        int positive = Math.abs(key.hashCode());
        return positive % rate == 0;
    }
}
