package com.example.export;

import java.io.IOException;
import java.util.concurrent.Callable;

class ExportJob {
    public void export(Callable<Void> job) throws IOException {
        try {
            job.call();
        } catch (Exception ex) {
            throw new IOException("Export failed: " + ex.getMessage());
        }
    }
}
