package com.example.streaming;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

class Checkpoints {
    private Configuration conf;

    boolean retire(Path checkpoint) {
        try {
            Path retired = checkpoint.suffix(".old");
            return checkpoint.getFileSystem(conf).rename(checkpoint, retired);
        } catch (IOException e) {
            return false;
        }
    }
}
