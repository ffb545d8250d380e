package com.example.upload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class UploadMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(UploadMonitor.class);

    static void send(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            LOG.error("Cannot remove {}", file, e);
        }
    }
}
