package com.example.pricing;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;

final class Prices {
    static BigDecimal median(TreeMap<LocalDate, BigDecimal> history) {
        if (history.isEmpty()) {
            return BigDecimal.ZERO;
        }
        List<BigDecimal> prices = history.values().stream().collect(toList());
        Collections.sort(prices);
        return prices.get(prices.size() / 2);
    }
}
