package com.example.conforming;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Conforming {
    private static final Logger LOG = LoggerFactory.getLogger(Conforming.class);

    static class QuotaException extends RuntimeException {
        QuotaException(String message) {
            super(message);
        }
    }

    void logged(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            LOG.error("Cannot delete", e);
            // ok: keep-exception-cause
            throw new IllegalStateException("Cannot delete");
        }
    }

    void check(Path file) {
        try {
            Files.size(file);
        } catch (IOException e) {
            // ok: keep-exception-cause because declaringType
            throw new IllegalArgumentException("No such attachment");
        }
    }

    void deny(Callable<Void> login) {
        try {
            login.call();
        } catch (Exception e) {
            // ok: keep-exception-cause because declaringType
            throw new SecurityException("Access denied");
        }
    }

    void load(String driver) {
        try {
            Class.forName(driver);
        } catch (ClassNotFoundException e) {
            // ok: keep-exception-cause
            throw new IllegalStateException("No driver");
        }
    }

    void open(Path file) {
        try {
            Files.size(file);
        } catch (NoSuchFileException e) {
            // ok: keep-exception-cause
            throw new RuntimeException("No such file");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void reserve(Path file) {
        try {
            Files.createFile(file);
        } catch (IOException e) {
            // ok: keep-exception-cause because omits
            throw new QuotaException("No room");
        }
    }

    long port(Properties settings) {
        try {
            return Long.parseLong(settings.getProperty("port"));
        } catch (Exception e) {
            // ok: keep-exception-cause because converts
            throw new IllegalStateException("The port is no number");
        }
    }

    URI site(String text) throws IOException {
        try {
            return new URI(text);
        } catch (Exception e) {
            // ok: keep-exception-cause because converts
            throw new IOException("Not a site: " + text);
        }
    }

    void hide(Callable<Void> query) {
        try {
            query.call();
        } catch (Exception e) {
            // The cause may quote a password.
            // ok: keep-exception-cause because remarked
            throw new IllegalStateException("The query failed");
        }
    }

    void attach(Path file) throws IOException {
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: keep-exception-cause
            IOException failure = new IOException("Cannot delete " + file);
            failure.initCause(e);
            throw failure;
        }
    }
}
