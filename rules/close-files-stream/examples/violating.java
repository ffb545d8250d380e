package com.example.violating;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

class Violating {
    boolean hasFiles(Path root) throws IOException {
        // ruleid: close-files-stream
        Stream<Path> found = Files.find(root, 3, (path, kind) -> kind.isRegularFile());
        return found.findAny().isPresent();
    }

    void each(Path root, Consumer<Path> visitor) throws IOException {
        // ruleid: close-files-stream
        Files.list(root).forEach(visitor);
    }
}
