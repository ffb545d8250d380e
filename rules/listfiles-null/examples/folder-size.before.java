package com.example.storage;

import java.io.File;

class FolderSize {
    long of(File folder) {
        long total = 0;
        File[] files = folder.listFiles();
        for (File file : files) {
            total += file.length();
        }
        return total;
    }
}
