package com.example.listener;

import java.util.concurrent.locks.ReentrantLock;

class ListenerHub {
    static void fire(ReentrantLock guard, Runnable listener) {
        guard.lock();
        listener.run();
        guard.unlock();
    }
}
