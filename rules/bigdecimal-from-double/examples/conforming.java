package com.example.meters;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

class Amounts {
    BigDecimal parse(String text) {
        // ok: bigdecimal-from-double
        return new BigDecimal(text);
    }

    BigDecimal pieces(int count) {
        // ok: bigdecimal-from-double
        return new BigDecimal(count);
    }

    BigDecimal cents(long total) {
        // ok: bigdecimal-from-double
        return new BigDecimal(total);
    }

    BigDecimal measured(double value) {
        // ok: bigdecimal-from-double
        return new BigDecimal(value, MathContext.DECIMAL32);
    }

    BigDecimal price(double value) {
        // ok: bigdecimal-from-double
        return new BigDecimal(value).setScale(2, RoundingMode.HALF_UP);
    }

    double tenths(double value) {
        // ok: bigdecimal-from-double
        BigDecimal exact = new BigDecimal(value);
        return exact.setScale(1, RoundingMode.HALF_EVEN).doubleValue();
    }

    BigDecimal doubled(double value) {
        // ruleid: bigdecimal-from-double
        BigDecimal once = new BigDecimal(value);
        return once.add(once);
    }
}
