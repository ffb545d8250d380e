package com.example.violating;

import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;

class Violating {
    int age(LocalDate from, LocalDate to) {
        Period between = Period.between(from, to);
        // ruleid: duration-part-as-total
        return between.getDays();
    }

    public static boolean isOld(Period tenure) {
        // ruleid: duration-part-as-total
        int months = tenure.getMonths();
        return months > 6;
    }

    void record(Duration took, List<Integer> samples) {
        // ruleid: duration-part-as-total
        int nanos = took.getNano();
        samples.add(nanos);
    }
}
