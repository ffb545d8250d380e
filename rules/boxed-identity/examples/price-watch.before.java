package com.example.price;

import java.util.Map;

class PriceWatch {
    static void compare(Map<String, Double> prices, Double last, Runnable skip) {
        if (prices.get("gold") == last) {
            skip.run();
        }
    }
}
