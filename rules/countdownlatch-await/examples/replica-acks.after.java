package com.example.replication;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

final class Acknowledgements {
    static boolean received(CountDownLatch acks, long timeout, TimeUnit unit) {
        try {
            boolean acknowledgedByAll = acks.await(timeout, unit);
            return acknowledgedByAll;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
