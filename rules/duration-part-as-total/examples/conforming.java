package com.example.conforming;

import java.time.Duration;
import java.time.Instant;
import java.time.Period;

class Conforming {
    int days(Period period) {
        int months = (int) period.toTotalMonths();
        // ok: duration-part-as-total
        return months * 30 + period.getDays();
    }

    int months(Period period) {
        // ok: duration-part-as-total
        int months = period.getMonths();
        return period.getYears() * 12 + months;
    }

    int all(Period period) {
        int years = period.getYears();
        // ok: duration-part-as-total
        return years * 365 + period.getDays();
    }

    double seconds(Duration took) {
        // ok: duration-part-as-total
        int nanos = took.getNano();
        return took.getSeconds() + nanos / 1e9;
    }

    double whole(Duration took) {
        long seconds = took.toSeconds();
        // ok: duration-part-as-total
        return seconds + took.getNano() / 1e9;
    }

    int instant(Instant now) {
        // ok: duration-part-as-total
        return now.getNano();
    }
}
