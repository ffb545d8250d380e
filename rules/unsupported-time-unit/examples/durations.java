package com.example.durations;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;

class Durations {
    Duration trial() {
        // ruleid: unsupported-time-unit as of
        return Duration.of(2, ChronoUnit.WEEKS);
    }

    public static long retention(int months) {
        // ruleid: unsupported-time-unit as of
        Duration kept = Duration.of(months, ChronoUnit.MONTHS);
        return kept.toMillis();
    }

    void expire(long years, List<Duration> limits) {
        // ruleid: unsupported-time-unit as of
        Duration limit = Duration.of(years, ChronoUnit.YEARS);
        limits.add(limit);
    }

    Duration days(int days) {
        // ok: unsupported-time-unit as of
        return Duration.of(days, ChronoUnit.DAYS);
    }
}
