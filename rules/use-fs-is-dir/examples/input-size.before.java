package com.example.jobs;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

class InputSize {
    private Configuration conf;

    long bytes(List<Path> inputs) throws IOException {
        long total = 0;
        for (Path input : inputs) {
            if (!input.getFileSystem(conf).isDirectory(input)) {
                total += input.getFileSystem(conf).getFileStatus(input).getLen();
            }
        }
        return total;
    }
}
