package com.example.owntypes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;

class OwnTypes {
    static class ArchiveException extends Exception {
        ArchiveException(int code, String message) {
            super(code + ": " + message);
        }
        ArchiveException(int code, String message, Throwable cause) {
            super(code + ": " + message, cause);
        }
    }

    static class SyncException extends RuntimeException {
        SyncException(String message) {
            super(message);
        }
        SyncException(String message, Exception cause) {
            super(message, cause);
        }
    }

    void pack(Path from, Path to) throws ArchiveException {
        try {
            Files.copy(from, to);
        } catch (IOException e) {
            String reason = e.getMessage();
            // ruleid: keep-exception-cause
            throw new ArchiveException(7, reason);
        }
    }

    public void push(Callable<Void> upload) {
        try {
            upload.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new SyncException("The upload failed");
        }
    }

    static void migrate(Callable<Void> step) throws SQLException {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new SQLException("The migration failed");
        }
    }
}
