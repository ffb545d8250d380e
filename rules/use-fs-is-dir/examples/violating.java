package com.example.staging;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

class Scratch {
    boolean isReady(Configuration conf) throws IOException {
        // ruleid: use-fs-is-dir
        return FileSystem.getLocal(conf).isDirectory(new Path("scratch"));
    }
}
