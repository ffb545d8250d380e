package com.example.conforming;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

class Conforming {
    Stream<Path> all(Path root) throws IOException {
        // ok: close-files-stream
        return Files.walk(root);
    }

    void give(Path root, Consumer<Stream<Path>> owner) throws IOException {
        // ok: close-files-stream
        owner.accept(Files.list(root));
    }

    long twice(Path root) throws IOException {
        // ok: close-files-stream
        try (Stream<Path> files = Files.list(root)) {
            return files.count();
        }
    }

    long chained(Path root) throws IOException {
        // ok: close-files-stream because close
        try (Stream<Path> files = Files.walk(root).filter(Files::isRegularFile)) {
            return files.count();
        }
    }

    Stream<Path> regular(Path root) throws IOException {
        // ok: close-files-stream because returns
        return Files.list(root).filter(Files::isRegularFile);
    }
}
