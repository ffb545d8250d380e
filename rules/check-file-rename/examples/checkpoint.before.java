package com.example.streaming;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

class Checkpoints {
    private Configuration conf;

    boolean retire(Path checkpoint) {
        try {
            checkpoint.getFileSystem(conf).rename(checkpoint, checkpoint.suffix(".old"));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
