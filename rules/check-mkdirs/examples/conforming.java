package com.example.spool;

import java.io.File;
import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

class Spool {
    boolean create(File queue) {
        // ok: check-mkdirs
        return queue.mkdirs();
    }

    void createRemote(FileSystem cluster, Path queue) throws IOException {
        // ok: check-mkdirs
        cluster.mkdirs(queue);
    }
}
