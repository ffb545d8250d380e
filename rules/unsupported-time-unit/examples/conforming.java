package com.example.conforming;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

class Conforming {
    Instant tomorrow(Instant now) {
        // ok: unsupported-time-unit
        return now.plus(1, ChronoUnit.DAYS);
    }

    Instant earlier(Instant now, ChronoUnit unit) {
        // ok: unsupported-time-unit
        return now.minus(1, unit);
    }

    LocalDate nextYear(LocalDate day) {
        // ok: unsupported-time-unit
        return day.plus(1, ChronoUnit.YEARS);
    }

    ZonedDateTime lastMonth(ZonedDateTime now) {
        // ok: unsupported-time-unit
        return now.minus(1, ChronoUnit.MONTHS);
    }
}
