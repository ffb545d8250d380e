package com.example.notes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

class NoteFile {
    private String text;

    void saveTo(Path target) throws IOException {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        Files.write(target, content);
    }
}
