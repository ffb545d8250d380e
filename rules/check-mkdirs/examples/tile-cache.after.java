package com.example.maps;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

class TileCache {
    void prepare(File folder) throws IOException {
        Files.createDirectories(folder.toPath());
    }
}
