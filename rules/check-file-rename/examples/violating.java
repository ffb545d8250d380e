package com.example.warehouse;

import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

class Compaction {
    private FileSystem fs;

    void replace(Path merged, Path table) throws IOException {
        if (fs.exists(merged)) {
            // ruleid: check-file-rename
            boolean renamed = fs.rename(merged, table);
        }
    }
}
