package com.example.word;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

class WordList {
    private Path file;

    List<String> words() throws IOException {
        return Files.lines(file).map(String::trim).toList();
    }
}
