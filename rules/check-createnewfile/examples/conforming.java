package com.example.journal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

class Journal {
    private File index;

    void touch(File log) throws IOException {
        if (!log.exists()) {
            // ok: check-createnewfile
            log.createNewFile();
        }
    }

    boolean ensureIndex() throws IOException {
        // ok: check-createnewfile
        index.createNewFile();
        return index.exists();
    }

    void reset(File segment) throws IOException {
        if (segment.exists()) {
            Files.delete(segment.toPath());
        }
        // ok: check-createnewfile
        segment.createNewFile();
    }
}
