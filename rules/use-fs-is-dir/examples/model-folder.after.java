package com.example.models;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;

class ModelStore {
    private DistributedFileSystem hdfs;
    private Path root;

    void select(String version) throws IOException {
        Path folder = new Path(root, version);
        boolean usable;
        try {
            usable = hdfs.getFileStatus(folder).isDirectory();
        } catch (FileNotFoundException e) {
            usable = false;
        }
        if (!usable) {
            throw new IllegalArgumentException("No model " + version);
        }
        root = folder;
    }
}
