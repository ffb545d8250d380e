package com.example.reports;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

class ReportWriter {
    void save(byte[] pdf, File destination) throws IOException {
        File parent = destination.getParentFile();
        if (!parent.mkdirs() && !parent.isDirectory()) {
            throw new IOException("Cannot create " + parent);
        }
        try (OutputStream out = new FileOutputStream(destination)) {
            out.write(pdf);
        }
    }
}
