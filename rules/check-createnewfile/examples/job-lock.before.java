package com.example.scheduler;

import java.io.File;
import java.io.IOException;

class JobLock {
    void acquire(File lock) throws IOException {
        lock.createNewFile();
    }
}
