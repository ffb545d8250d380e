package com.example.template;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class TemplateLoader {
    byte[] load(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new RuntimeException(e.getMessage());
        }
    }
}
