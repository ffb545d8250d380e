package com.example.conforming;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

class Conforming {
    private static final BigDecimal HUNDRED = new BigDecimal(100);

    BigDecimal rounded(BigDecimal a, BigDecimal b) {
        // ok: bigdecimal-divide-unrounded
        return a.divide(b, 2, RoundingMode.HALF_UP);
    }

    BigDecimal precise(BigDecimal a, BigDecimal b) {
        // ok: bigdecimal-divide-unrounded
        return a.divide(b, MathContext.DECIMAL64);
    }

    BigDecimal cents(BigDecimal a) {
        // ok: bigdecimal-divide-unrounded because new
        return a.divide(new BigDecimal(100));
    }

    BigDecimal mills(BigDecimal a) {
        // ok: bigdecimal-divide-unrounded
        return a.divide(BigDecimal.valueOf(1000));
    }

    BigDecimal power(BigDecimal a, int digits) {
        // ok: bigdecimal-divide-unrounded
        return a.divide(BigDecimal.TEN.pow(digits));
    }

    BigInteger whole(BigInteger a, BigInteger b) {
        // ok: bigdecimal-divide-unrounded
        return a.divide(b);
    }

    BigDecimal percent(BigDecimal a) {
        // ok: bigdecimal-divide-unrounded because modifiers
        return a.divide(HUNDRED);
    }
}
