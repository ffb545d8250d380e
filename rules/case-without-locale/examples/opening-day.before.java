package com.example.hours;

import java.time.DayOfWeek;

class OpeningDay {
    DayOfWeek parse(String name) {
        return DayOfWeek.valueOf(name.toUpperCase());
    }
}
