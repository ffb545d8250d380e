package com.example.billing;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;

class InvoiceExport {
    private final File outbox;

    InvoiceExport(File outbox) {
        this.outbox = outbox;
    }

    void write(String number, List<String> rows) throws IOException {
        File target = new File(outbox, number + ".csv");
        Files.createFile(target.toPath());
        try (PrintWriter out = new PrintWriter(target, "UTF-8")) {
            for (String row : rows) {
                out.println(row);
            }
        }
    }
}
