package com.example.shard;

import org.slf4j.Logger;

class ShardMover {
    private Logger log;

    public void moved(int shard, long bytes) {
        log.info("Moved shard {}, bytes:", shard, bytes);
    }
}
