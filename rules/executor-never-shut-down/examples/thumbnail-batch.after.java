package com.example.thumbnail;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

class ThumbnailBatch {
    void render(List<Callable<File>> jobs) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            pool.invokeAll(jobs);
        } finally {
            pool.shutdown();
        }
    }
}
