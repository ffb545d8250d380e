package com.example.conforming;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Conforming {
    private static final Logger LOG = LoggerFactory.getLogger(Conforming.class);

    void logged(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            LOG.error("Cannot delete", e);
            // ok: keep-exception-cause
            throw new IllegalStateException("Cannot delete");
        }
    }

    URI parse(String text) {
        try {
            return new URI(text);
        } catch (Exception e) {
            // ok: keep-exception-cause
            throw new IllegalArgumentException("Not an address");
        }
    }

    int port(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            // ok: keep-exception-cause
            throw new IllegalStateException("Not a port");
        }
    }

    URL site(String text) {
        try {
            return new URL(text);
        } catch (MalformedURLException e) {
            // ok: keep-exception-cause
            throw new RuntimeException("Not a site");
        }
    }

    static class QuotaException extends RuntimeException {
    }

    void reserve(Path file) {
        try {
            Files.createFile(file);
        } catch (IOException e) {
            // ok: keep-exception-cause
            throw new QuotaException();
        }
    }
}
