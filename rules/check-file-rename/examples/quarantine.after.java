package com.example.ingest;

import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Quarantine {
    private static final Logger LOG = LoggerFactory.getLogger(Quarantine.class);
    private DistributedFileSystem cluster;
    private Path rejected;

    int moveEmptyFiles(Path inbox) throws IOException {
        int count = 0;
        for (FileStatus file : cluster.listStatus(inbox)) {
            if (file.getLen() == 0) {
                boolean moved = cluster.rename(file.getPath(), new Path(rejected, file.getPath().getName()));
                if (!moved) {
                    LOG.warn("{} stays in the inbox", file.getPath());
                    continue;
                }
                count++;
            }
        }
        return count;
    }
}
