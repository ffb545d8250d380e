package com.example.constants;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;
import java.util.Date;

class Constants {
    // ruleid: date-pattern-letters as constant
    private static final String STAMP = "YYYYMMdd_HHmmss";
    // ruleid: date-pattern-letters as constant
    static final String DAY = "dd.MM.YYYY";
    // ruleid: date-pattern-letters as constant
    String shown = "MMM dd, YYYY";
    // ok: date-pattern-letters as constant
    static final String ISO = "yyyy-MM-dd";
    // ok: date-pattern-letters as constant
    static final String SQL_DAY = "YYYY-MM-DD";

    String stamp(Date now) {
        // ok: date-pattern-letters because origin
        DateFormat format = new SimpleDateFormat(STAMP);
        return format.format(now);
    }

    DateTimeFormatter compact() {
        // ok: date-pattern-letters because origin
        return DateTimeFormatter.ofPattern(STAMP);
    }

    void keep() {
        // ok: date-pattern-letters as constant because origin
        shown = STAMP;
    }
}
