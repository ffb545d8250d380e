package com.example.conforming;

import java.math.BigDecimal;

class Conforming {
    boolean left(int size, Integer limit) {
        // ok: boxed-identity
        return size == limit;
    }

    boolean right(Long id, long wanted) {
        // ok: boxed-identity
        return id == wanted;
    }

    boolean literal(Integer count) {
        // ok: boxed-identity
        return count == 0;
    }

    boolean objects(Object a, Object b) {
        // ok: boxed-identity
        return a == b;
    }

    boolean ordered(Integer a, Integer b) {
        // ok: boxed-identity
        return a > b;
    }

    boolean decimals(BigDecimal a, BigDecimal b) {
        // ok: boxed-identity
        return a == b || a.compareTo(b) == 0;
    }

    boolean numbers(Number a, Number b) {
        // ok: boxed-identity
        return a == b;
    }
}
