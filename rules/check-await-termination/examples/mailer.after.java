package com.example.mail;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

class Mailer {
    private ExecutorService senders;

    void stop() throws InterruptedException {
        senders.shutdown();
        if (!senders.awaitTermination(30, TimeUnit.SECONDS)) {
            throw new IllegalStateException("Mail is still being sent");
        }
    }
}
