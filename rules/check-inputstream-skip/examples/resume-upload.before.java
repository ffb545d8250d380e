package com.example.uploads;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;

class ResumableUpload {
    void send(File file, long offset, OutputStream server) throws IOException {
        try (FileInputStream source = new FileInputStream(file)) {
            source.skip(offset);
            source.transferTo(server);
        }
    }
}
