package com.example.unboxed;

import java.util.List;

class Unboxed {
    boolean isOne(List<String> names) {
        Integer count = 0;
        for (String name : names) {
            count += name.length();
        }
        // ok: boxed-identity
        return count == 1;
    }

    boolean isLimit(Long soft, Long hard, boolean strict, long used) {
        Long limit = strict ? hard : soft;
        // ok: boxed-identity
        return limit == used;
    }

    boolean flags(Boolean a, Boolean b) {
        // ok: boxed-identity
        return a == b;
    }
}
