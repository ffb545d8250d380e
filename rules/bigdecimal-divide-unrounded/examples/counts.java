package com.example.counts;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

class Counts {
    private long days;

    BigDecimal mean(BigDecimal sum, List<BigDecimal> all) {
        BigDecimal count = BigDecimal.valueOf(all.size());
        // ruleid: bigdecimal-divide-unrounded as count
        return sum.divide(count);
    }

    public static String each(BigDecimal bill, int guests) {
        BigDecimal heads = BigDecimal.valueOf(guests);
        // ruleid: bigdecimal-divide-unrounded as count
        BigDecimal share = bill.divide(heads);
        return share.toPlainString();
    }

    void daily(BigDecimal rent, List<BigDecimal> rates) {
        BigDecimal span = BigDecimal.valueOf(days);
        // ruleid: bigdecimal-divide-unrounded as count
        BigDecimal rate = rent.divide(span);
        rates.add(rate);
    }

    BigDecimal half(BigDecimal whole) {
        BigDecimal two = BigDecimal.valueOf(2);
        // ok: bigdecimal-divide-unrounded as count
        return whole.divide(two);
    }

    BigDecimal rounded(BigDecimal sum, int count) {
        BigDecimal divisor = BigDecimal.valueOf(count);
        // ok: bigdecimal-divide-unrounded as count
        return sum.divide(divisor, 2, RoundingMode.HALF_UP);
    }

    BigInteger whole(BigInteger sum, int count) {
        BigInteger divisor = BigInteger.valueOf(count);
        // ok: bigdecimal-divide-unrounded as count
        return sum.divide(divisor);
    }
}
