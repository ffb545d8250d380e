package com.example.seat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;

class SeatBooking {
    void book(ReentrantLock seat, Runnable pay) throws InterruptedException, TimeoutException {
        seat.tryLock(2, TimeUnit.SECONDS);
        try {
            pay.run();
        } finally {
            seat.unlock();
        }
    }
}
