package com.example.price;

import java.util.Map;
import java.util.Objects;

class PriceWatch {
    static void compare(Map<String, Double> prices, Double last, Runnable skip) {
        if (Objects.equals(prices.get("gold"), last)) {
            skip.run();
        }
    }
}
