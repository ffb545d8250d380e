package com.example.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

class SourceTree {
    public static void visit(Path root, Consumer<Path> visitor) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            visitor.accept(paths.findFirst().orElseThrow());
        }
    }
}
