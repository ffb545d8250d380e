package com.example.backups;

import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

final class BackupTimer {
    private static final Logger LOG = LoggerFactory.getLogger(BackupTimer.class);

    static void cancel(ScheduledExecutorService timer) {
        if (timer == null) {
            return;
        }
        timer.shutdown();
        try {
            if (timer.awaitTermination(1, TimeUnit.HOURS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List<Runnable> dropped = timer.shutdownNow();
        LOG.info("Dropped {} backups", dropped.size());
    }
}
