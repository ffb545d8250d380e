package com.example.startup;

import java.util.concurrent.Executors;

class StartUp {
    void init(Runnable poller) {
        // ok: executor-never-shut-down because name
        Executors.newFixedThreadPool(1).execute(poller);
    }

    void start(Runnable poller) {
        // ok: executor-never-shut-down because name
        Executors.newFixedThreadPool(1).execute(poller);
    }
}
