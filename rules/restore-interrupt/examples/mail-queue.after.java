package com.example.mail;

import java.util.concurrent.BlockingQueue;

class MailQueue {
    private BlockingQueue<String> pending;

    String next() {
        try {
            return pending.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }
}
