package com.example.listenerhub;

import java.util.concurrent.locks.ReentrantLock;

class ListenerHub {
    interface Listener {
        void changed();
    }

    static void fire(ReentrantLock guard, Listener listener) {
        guard.lock();
        listener.changed();
        guard.unlock();
    }
}
