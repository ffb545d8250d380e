package com.example.conforming;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

class Conforming {
    int counted(InputStream in, byte[] buffer) throws IOException {
        // ok: read-count-ignored
        return in.read(buffer);
    }

    void skipOne(InputStream in) throws IOException {
        // ok: read-count-ignored
        in.read();
    }

    void memory(ByteArrayInputStream in, byte[] buffer) throws IOException {
        // ok: read-count-ignored
        in.read(buffer);
    }

    void wrapped(byte[] data, byte[] buffer) throws IOException {
        InputStream in = new ByteArrayInputStream(data);
        // ok: read-count-ignored
        in.read(buffer);
    }

    void local(File file, byte[] buffer) throws IOException {
        try (FileInputStream in = new FileInputStream(file)) {
            // ok: read-count-ignored
            in.read(buffer);
        }
    }

    void opened(FileInputStream in, byte[] buffer) throws IOException {
        // ok: read-count-ignored
        in.read(buffer);
    }
}
