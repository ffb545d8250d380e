package com.example.photos;

import java.io.File;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;

class Thumbnails {
    void render(ExecutorService pool, List<File> photos, Consumer<File> scaler) {
        for (File photo : photos) {
            pool.submit(() -> scaler.accept(photo));
        }
    }
}
