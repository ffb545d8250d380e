package com.example.dayofyear;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;

class DayOfYear {
    DateFormat day() {
        // ruleid: date-pattern-letters as day
        return new SimpleDateFormat("yyyy-MM-DD");
    }

    static String brief(Date now) {
        // ruleid: date-pattern-letters as day
        DateFormat format = new SimpleDateFormat("DD/MM", Locale.ROOT);
        return format.format(now);
    }

    DateTimeFormatter european() {
        // ruleid: date-pattern-letters as day
        return DateTimeFormatter.ofPattern("DD.MM.yyyy");
    }

    static String folder(LocalDate day, Locale locale) {
        // ruleid: date-pattern-letters as day
        DateTimeFormatter folder = DateTimeFormatter.ofPattern("MM-DD", locale);
        return day.format(folder);
    }

    DateFormat card() {
        // ruleid: date-pattern-letters as day
        return new SimpleDateFormat("MMM DD");
    }

    DateTimeFormatter badge() {
        // ruleid: date-pattern-letters as day
        return DateTimeFormatter.ofPattern("yyMMDD");
    }

    DateFormat ordinal() {
        // ok: date-pattern-letters as day
        return new SimpleDateFormat("yyyy-DDD");
    }

    DateTimeFormatter julian() {
        // ok: date-pattern-letters as day
        return DateTimeFormatter.ofPattern("yyDDD");
    }
}
