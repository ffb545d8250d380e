package com.example.singlethread;

import java.util.concurrent.Executors;

class SingleThread {
    void send(Runnable mail) {
        // ok: executor-never-shut-down
        Executors.newSingleThreadExecutor().execute(mail);
    }
}
