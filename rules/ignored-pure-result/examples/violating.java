package com.example.violating;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.stream.Stream;

class Violating {
    String trimmed(String name) {
        // ruleid: ignored-pure-result
        name.trim();
        return name;
    }

    void clean(String path, String tag) {
        // ruleid: ignored-pure-result
        path.replace('_', '-');
        // ruleid: ignored-pure-result
        path.replaceAll("/+", "/");
        // ruleid: ignored-pure-result
        tag.toLowerCase();
        // ruleid: ignored-pure-result
        tag.toUpperCase(Locale.ROOT);
        // ruleid: ignored-pure-result
        tag.strip();
        // ruleid: ignored-pure-result
        path.concat(tag);
    }

    public BigDecimal total(BigDecimal sum, BigDecimal fee) {
        // ruleid: ignored-pure-result
        sum.add(fee);
        // ruleid: ignored-pure-result
        sum.subtract(fee);
        // ruleid: ignored-pure-result
        fee.multiply(sum);
        // ruleid: ignored-pure-result
        sum.setScale(2, RoundingMode.HALF_UP);
        return sum;
    }

    static void due(LocalDate day, Instant now, LocalDateTime start) {
        // ruleid: ignored-pure-result
        day.plusDays(30);
        // ruleid: ignored-pure-result
        now.plusSeconds(60);
        // ruleid: ignored-pure-result
        start.minusHours(1);
        // ruleid: ignored-pure-result
        now.plus(Duration.ZERO);
    }

    void cut(String line, BigDecimal price) {
        // ruleid: ignored-pure-result
        line.substring(1);
        // ruleid: ignored-pure-result
        line.replaceFirst("^#", "");
        // ruleid: ignored-pure-result
        price.negate();
        // ruleid: ignored-pure-result
        price.stripTrailingZeros();
    }

    void shift(ZonedDateTime at, LocalDate day, OffsetDateTime sent, Duration pause) {
        // ruleid: ignored-pure-result
        at.plusHours(1);
        // ruleid: ignored-pure-result
        at.plusMinutes(5);
        // ruleid: ignored-pure-result
        day.minusDays(1);
        // ruleid: ignored-pure-result
        day.plusMonths(1);
        // ruleid: ignored-pure-result
        day.plusYears(1);
        // ruleid: ignored-pure-result
        sent.minusMinutes(5);
        // ruleid: ignored-pure-result
        pause.plusMillis(10);
    }

    void lazy(Stream<String> names) {
        // ruleid: ignored-pure-result
        names.map(String::trim);
    }

    void unfinished(Stream<String> names) {
        // ruleid: ignored-pure-result
        names.filter(String::isEmpty);
    }
}
