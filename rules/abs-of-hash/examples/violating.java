package com.example.violating;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executor;

class Violating {
    int shard(String key, int shards) {
        // ruleid: abs-of-hash
        int positive = Math.abs(key.hashCode());
        return positive % shards;
    }

    public static String pick(Object user, List<String> hosts) {
        int hash = user.hashCode();
        // ruleid: abs-of-hash
        return hosts.get(Math.abs(hash) % hosts.size());
    }

    void run(Executor[] lanes, UUID id, Runnable job) {
        // ruleid: abs-of-hash
        int lane = Math.abs(id.hashCode()) % lanes.length;
        lanes[lane].execute(job);
    }
}
