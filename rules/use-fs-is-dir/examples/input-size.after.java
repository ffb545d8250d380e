package com.example.jobs;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

class InputSize {
    private Configuration conf;

    long bytes(List<Path> inputs) throws IOException {
        long total = 0;
        for (Path input : inputs) {
            FileStatus status = input.getFileSystem(conf).getFileStatus(input);
            if (!status.isDirectory()) {
                total += status.getLen();
            }
        }
        return total;
    }
}
