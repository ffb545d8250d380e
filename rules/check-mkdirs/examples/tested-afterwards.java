package com.example.spool;

import java.io.File;

class Workspaces {
    boolean prepare(File scratch) {
        // ok: check-mkdirs
        scratch.mkdirs();
        return scratch.isDirectory();
    }

    File logs(File home) {
        File logs = new File(home, "logs");
        if (!logs.isDirectory()) {
            // ok: check-mkdirs
            logs.mkdirs();
        }
        if (!logs.isDirectory()) {
            throw new IllegalStateException("No folder for logs in " + home);
        }
        return logs;
    }

    File cacheOrHome(File cache, File home) {
        // ok: check-mkdirs
        cache.mkdirs();
        return cache.exists() ? cache : home;
    }

    boolean prepareUploads(File uploads) {
        // ok: check-mkdirs
        uploads.mkdirs();
        return uploads.exists();
    }

    boolean prepareBackup(File source, File backup) {
        // ruleid: check-mkdirs
        backup.mkdirs();
        return source.isDirectory() && source.exists();
    }

    void prepareAll(File[] folders) {
        for (File folder : folders) {
            if (!folder.exists()) {
                // ruleid: check-mkdirs
                folder.mkdirs();
            }
        }
    }
}
