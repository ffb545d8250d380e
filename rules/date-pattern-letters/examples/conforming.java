package com.example.conforming;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;

class Conforming {
    DateFormat day() {
        // ok: date-pattern-letters
        return new SimpleDateFormat("yyyy-MM-dd");
    }

    DateFormat week() {
        // ok: date-pattern-letters
        return new SimpleDateFormat("YYYY-ww");
    }

    DateTimeFormatter european() {
        // ok: date-pattern-letters
        return DateTimeFormatter.ofPattern("dd.MM.yyyy");
    }

    DateTimeFormatter isoWeek() {
        // ok: date-pattern-letters
        return DateTimeFormatter.ofPattern("YYYY/ww");
    }
}
