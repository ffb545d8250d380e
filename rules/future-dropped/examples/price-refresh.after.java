package com.example.prices;

import java.util.Map;
import java.util.concurrent.ThreadPoolExecutor;

class PriceRefresh {
    boolean schedule(ThreadPoolExecutor workers, Map<String, Long> prices) {
        if (prices.isEmpty()) {
            return false;
        }
        workers.execute(() -> prices.clear());
        return true;
    }
}
