package com.example.tips;

import java.math.BigDecimal;

class Tip {
    private BigDecimal share;

    void reset() {
        share = BigDecimal.valueOf(0.15);
    }
}
