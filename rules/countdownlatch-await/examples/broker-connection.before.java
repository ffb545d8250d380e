package com.example.broker;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

class BrokerConnection {
    private final CountDownLatch connected = new CountDownLatch(1);

    void waitUntilOpen() throws InterruptedException, TimeoutException {
        connected.await(10, TimeUnit.SECONDS);
    }
}
