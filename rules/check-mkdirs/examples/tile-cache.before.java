package com.example.maps;

import java.io.File;
import java.io.IOException;

class TileCache {
    void prepare(File folder) throws IOException {
        folder.mkdirs();
    }
}
