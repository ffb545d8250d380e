package com.example.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;

class ConfigReader {
    private Lock access;

    public String read(Path file) throws IOException {
        access.lock();
        String text = Files.readString(file);
        access.unlock();
        return text;
    }
}
