package com.example.pricing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;

final class Prices {
    static BigDecimal median(TreeMap<LocalDate, BigDecimal> history) {
        if (history.isEmpty()) {
            return BigDecimal.ZERO;
        }
        List<BigDecimal> prices = new ArrayList<>(history.values());
        Collections.sort(prices);
        return prices.get(prices.size() / 2);
    }
}
