package com.example.etl;

import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

class Publisher {
    void publish(FileSystem fs, Path staged, Path live) throws IOException {
        if (!fs.rename(staged, live)) {
            throw new IOException("Cannot rename " + staged + " to " + live);
        }
    }
}
