package com.example.conforming;

import java.util.concurrent.locks.Lock;

class Conforming {
    boolean attempt(Lock lock) {
        // ok: try-lock-ignored
        return lock.tryLock();
    }

    interface Lease {
        void tryLock();
    }

    void own(Lease lease) {
        // ok: try-lock-ignored
        lease.tryLock();
    }
}
