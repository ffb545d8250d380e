package com.example.uploads;

import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;

class ResumableUpload {
    void send(File file, long offset, OutputStream server) throws IOException {
        try (FileInputStream source = new FileInputStream(file)) {
            long remaining = offset;
            while (remaining > 0) {
                long skipped = source.skip(remaining);
                if (skipped <= 0) {
                    throw new EOFException("Cannot resume at " + offset);
                }
                remaining -= skipped;
            }
            source.transferTo(server);
        }
    }
}
