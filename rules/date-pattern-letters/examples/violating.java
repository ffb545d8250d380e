package com.example.violating;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;

class Violating {
    DateFormat day() {
        // ruleid: date-pattern-letters
        return new SimpleDateFormat("YYYY-MM-dd");
    }

    public static String stamp(Date now) {
        // ruleid: date-pattern-letters
        DateFormat format = new SimpleDateFormat("YYYYMMdd_HHmmss", Locale.ROOT);
        return format.format(now);
    }

    String month(Date when) {
        // ruleid: date-pattern-letters
        SimpleDateFormat month = new SimpleDateFormat("MM/YYYY");
        return month.format(when);
    }

    DateTimeFormatter european() {
        // ruleid: date-pattern-letters
        return DateTimeFormatter.ofPattern("dd.MM.YYYY");
    }

    public static String folder(LocalDate day, Locale locale) {
        // ruleid: date-pattern-letters
        DateTimeFormatter folder = DateTimeFormatter.ofPattern("YYYY/MM", locale);
        return day.format(folder);
    }

    String logged(LocalDateTime now) {
        // ruleid: date-pattern-letters
        DateTimeFormatter time = DateTimeFormatter.ofPattern("YYYY-MM-dd HH:mm:ss");
        return time.format(now);
    }
}
