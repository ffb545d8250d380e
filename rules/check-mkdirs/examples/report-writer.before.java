package com.example.reports;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

class ReportWriter {
    void save(byte[] pdf, File destination) throws IOException {
        destination.getParentFile().mkdirs();
        try (OutputStream out = new FileOutputStream(destination)) {
            out.write(pdf);
        }
    }
}
