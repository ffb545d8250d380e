package com.example.violating;

import java.text.DateFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Date;

class Violating {
    private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");
    static DateFormat clock = DateFormat.getTimeInstance();

    public String day(Date when) {
        // ruleid: shared-date-format
        return DAY.format(when);
    }

    public static Date read(String text) throws ParseException {
        // ruleid: shared-date-format
        Date parsed = DAY.parse(text);
        return parsed;
    }

    public void stamp(StringBuilder line, long millis) {
        // ruleid: shared-date-format
        String time = clock.format(millis);
        line.append(time);
    }
}
