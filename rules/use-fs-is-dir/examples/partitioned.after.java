package com.example.tables;

import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

class Tables {
    boolean isPartitioned(FileSystem fs, Path table) throws IOException {
        return fs.getFileStatus(table).isDirectory();
    }
}
