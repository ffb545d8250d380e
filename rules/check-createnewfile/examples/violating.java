package com.example.journal;

import java.io.File;
import java.io.IOException;

class Segments {
    private File current;

    void start(File folder, File segment) throws IOException {
        if (folder.exists()) {
            // ruleid: check-createnewfile
            segment.createNewFile();
        }
    }

    void startUnlessSealed(File seal) throws IOException {
        if (!seal.exists()) {
            // ruleid: check-createnewfile
            current.createNewFile();
        }
    }

    File reserve(String name) throws IOException {
        File segment = new File(name);
        // ruleid: check-createnewfile
        boolean created = segment.createNewFile();
        return segment;
    }
}
