package com.example.violating;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

class Violating {
    Instant expiry(Instant issued) {
        // ruleid: unsupported-time-unit
        return issued.plus(1, ChronoUnit.YEARS);
    }

    public static boolean isStale(Instant seen, Instant now, int months) {
        // ruleid: unsupported-time-unit
        Instant limit = now.minus(months, ChronoUnit.MONTHS);
        return seen.isBefore(limit);
    }

    void extend(Duration trial, List<Duration> offers) {
        // ruleid: unsupported-time-unit
        Duration longer = trial.plus(2, ChronoUnit.WEEKS);
        offers.add(longer);
    }
}
