package com.example.constructed;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

class Constructed {
    private long days;

    BigDecimal mean(BigDecimal sum, List<BigDecimal> all) {
        BigDecimal count = new BigDecimal(all.size());
        // ruleid: bigdecimal-divide-unrounded as new
        return sum.divide(count);
    }

    public static String each(BigDecimal bill, int guests) {
        BigDecimal heads = new BigDecimal(guests);
        // ruleid: bigdecimal-divide-unrounded as new
        BigDecimal share = bill.divide(heads);
        return share.toPlainString();
    }

    void daily(BigDecimal rent, List<BigDecimal> rates) {
        BigDecimal span = new BigDecimal(days);
        // ruleid: bigdecimal-divide-unrounded as new
        BigDecimal rate = rent.divide(span);
        rates.add(rate);
    }

    BigDecimal half(BigDecimal whole) {
        BigDecimal two = new BigDecimal(2);
        // ok: bigdecimal-divide-unrounded as new
        return whole.divide(two);
    }

    BigDecimal rounded(BigDecimal sum, int count) {
        BigDecimal divisor = new BigDecimal(count);
        // ok: bigdecimal-divide-unrounded as new
        return sum.divide(divisor, 2, RoundingMode.HALF_UP);
    }
}
