package com.example.exports;

import java.io.IOException;
import java.io.Writer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class ExportFile {
    private static final Logger LOG = LoggerFactory.getLogger(ExportFile.class);

    void write(Writer out, String text) throws IOException {
        try {
            out.write(text);
        } finally {
            try {
                out.close();
            } catch (IOException e) {
                LOG.warn("Cannot close the export", e);
            }
        }
    }
}
