package com.example.render;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

class Encoder {
    private ExecutorService audio;
    private ExecutorService video;

    void stop() {
        video.shutdown();
        // ruleid: executor-graceful-shutdown
        video.shutdownNow();
    }

    void finishVideo() throws InterruptedException {
        if (!video.awaitTermination(1, TimeUnit.MINUTES)) {
            // ruleid: executor-graceful-shutdown
            audio.shutdownNow();
        }
    }

    void encode(List<Callable<File>> clips) throws InterruptedException {
        video.invokeAll(clips);
        // ruleid: executor-graceful-shutdown
        audio.shutdownNow();
    }
}
