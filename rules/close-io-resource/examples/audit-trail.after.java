package com.example.audit;

import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;

class AuditTrail {
    void append(File trail, String entry) throws IOException {
        try (Writer out = new FileWriter(trail, true)) {
            out.write(entry);
        }
    }
}
