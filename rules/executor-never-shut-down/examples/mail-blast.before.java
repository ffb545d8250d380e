package com.example.mail;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

class MailBlast {
    int send(List<Runnable> mails, int threads) {
        ExecutorService senders = Executors.newFixedThreadPool(threads);
        for (Runnable mail : mails) {
            senders.execute(mail);
        }
        return mails.size();
    }
}
