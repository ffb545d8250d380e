package com.example.supplied;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

class Supplied {
    Callable<Stream<Path>> regular(Path root) {
        return () -> {
            // ok: close-files-stream because within
            Stream<Path> files = Files.list(root);
            return files.filter(Files::isRegularFile);
        };
    }
}
