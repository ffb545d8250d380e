package com.example.meters;

import java.math.BigDecimal;
import java.util.List;

class MeterReadings {
    void add(Number reading, List<BigDecimal> readings) {
        BigDecimal amount = new BigDecimal(reading.doubleValue());
        readings.add(amount);
    }
}
