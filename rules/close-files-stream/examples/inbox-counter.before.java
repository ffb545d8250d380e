package com.example.inbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class InboxCounter {
    long count(Path inbox) throws IOException {
        return Files.list(inbox).count();
    }
}
