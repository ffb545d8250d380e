package com.example.hours;

import java.time.DayOfWeek;
import java.util.Locale;

class OpeningDay {
    DayOfWeek parse(String name) {
        return DayOfWeek.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
