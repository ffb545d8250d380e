package com.example.travel;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

class FareQuotes {
    private Executor executor;

    Quote cheapest(List<Airline> airlines, long budgetMillis) throws InterruptedException {
        Quote best = new Quote();
        CountDownLatch answers = new CountDownLatch(airlines.size());
        for (Airline airline : airlines) {
            executor.execute(() -> {
                best.offer(airline.fare());
                answers.countDown();
            });
        }
        boolean complete = answers.await(budgetMillis, TimeUnit.MILLISECONDS);
        if (!complete) {
            best.markPartial();
        }
        return best;
    }
}
