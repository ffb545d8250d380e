package com.example.violating;

import java.math.BigDecimal;
import java.util.List;

class Violating {
    private BigDecimal rate;

    BigDecimal share(BigDecimal bill, BigDecimal guests) {
        // ruleid: bigdecimal-divide-unrounded
        return bill.divide(guests);
    }

    public static String mean(BigDecimal sum, BigDecimal n) {
        // ruleid: bigdecimal-divide-unrounded
        BigDecimal mean = sum.divide(n);
        return mean.toPlainString();
    }

    void convert(BigDecimal price, List<BigDecimal> prices) {
        // ruleid: bigdecimal-divide-unrounded
        BigDecimal converted = price.divide(rate);
        prices.add(converted);
    }
}
