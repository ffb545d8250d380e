package com.example.inbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

class InboxCounter {
    long count(Path inbox) throws IOException {
        try (Stream<Path> files = Files.list(inbox)) {
            return files.count();
        }
    }
}
