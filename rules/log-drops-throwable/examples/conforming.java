package com.example.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Downloads {
    private static final Logger LOG = LoggerFactory.getLogger(Downloads.class);

    void remove(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            // ok: log-drops-throwable
            LOG.error("Cannot remove the file: {}", e.getMessage());
        }
    }

    void resize(String width, List<Integer> widths) {
        try {
            widths.add(Integer.parseInt(width));
        } catch (NumberFormatException e) {
            // ok: log-drops-throwable
            LOG.error(e.getMessage());
        }
    }

    void warm(Runnable cache) {
        try {
            cache.run();
        } catch (Exception e) {
            // ok: log-drops-throwable
            LOG.warn("The cache stays cold: {}", e.getMessage());
        }
    }

    void fetch(Runnable download) {
        try {
            download.run();
        } catch (RuntimeException e) {
            // ok: log-drops-throwable
            LOG.error("Download failed: {}", e.getMessage());
            throw e;
        }
    }

    void fetchLater(Callable<String> download, CompletableFuture<String> result) {
        try {
            result.complete(download.call());
        } catch (Exception e) {
            // ok: log-drops-throwable
            LOG.error(e.getMessage());
            result.completeExceptionally(e);
        }
    }

    void verify(Runnable check) {
        try {
            check.run();
        } catch (Exception e) {
            // ok: log-drops-throwable
            LOG.error("The checksum is wrong");
        }
    }

    void refuse(String reason) {
        // ok: log-drops-throwable
        LOG.error("Refused: {}", reason);
    }

    public static void main(String[] args) {
        try {
            Files.delete(Path.of(args[0]));
        } catch (Exception e) {
            // ok: log-drops-throwable
            LOG.error("Cannot clean up: {}", e.getMessage());
        }
    }

    Downloads(Runnable setUp) {
        try {
            setUp.run();
        } catch (Exception e) {
            // ruleid: log-drops-throwable
            LOG.error("Cannot set up: " + e.getMessage());
        }
    }
}
