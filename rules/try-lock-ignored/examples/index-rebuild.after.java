package com.example.index;

import java.util.concurrent.locks.Lock;

class IndexRebuild {
    static boolean rebuild(Lock guard, Runnable job) {
        if (!guard.tryLock()) {
            return false;
        }
        try {
            job.run();
            return true;
        } finally {
            guard.unlock();
        }
    }
}
