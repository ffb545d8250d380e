package com.example.word;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

class WordList {
    private Path file;

    List<String> words() throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.map(String::trim).toList();
        }
    }
}
