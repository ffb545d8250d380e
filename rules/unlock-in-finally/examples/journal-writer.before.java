package com.example.journal;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

class JournalWriter {
    private final Lock lock = new ReentrantLock();

    void append(Writer out, String line) throws IOException {
        lock.lock();
        out.write(line);
        lock.unlock();
    }
}
