package com.example.setup;

import java.io.IOException;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class FirstRun {
    private static final Logger LOG = LoggerFactory.getLogger(FirstRun.class);
    private Path marker;
    private Runnable welcomeTour;

    void onStart() {
        try {
            boolean isFirstRun = marker.toFile().createNewFile();
            if (isFirstRun) {
                welcomeTour.run();
            }
        } catch (IOException e) {
            LOG.warn("Could not record the first run", e);
        }
    }
}
