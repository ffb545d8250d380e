package com.example.spool;

import java.io.File;

class Outbox {
    private File pending;

    void open() {
        if (!pending.isDirectory()) {
            // ruleid: check-mkdirs
            pending.mkdirs();
        }
    }

    File archive(int year) {
        File folder = new File(pending, String.valueOf(year));
        // ruleid: check-mkdirs
        boolean created = folder.mkdirs();
        return folder;
    }
}
