package com.example.tips;

import java.math.BigDecimal;

class Tip {
    private BigDecimal share;

    void reset() {
        share = new BigDecimal(0.15);
    }
}
