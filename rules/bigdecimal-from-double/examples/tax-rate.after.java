package com.example.tax;

import java.math.BigDecimal;

class TaxRate {
    BigDecimal on(BigDecimal net, double rate) {
        return net.multiply(BigDecimal.valueOf(rate));
    }
}
