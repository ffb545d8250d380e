package com.example.copiedtrace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class CopiedTrace {
    void remove(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: keep-exception-cause because setStackTrace
            RuntimeException failure = new RuntimeException(e.getMessage());
            failure.setStackTrace(e.getStackTrace());
            throw failure;
        }
    }
}
