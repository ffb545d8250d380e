package com.example.monthsanddays;

import java.time.Period;

class MonthsAndDays {
    int days(Period period) {
        int months = period.getMonths() + 12 * period.getYears();
        // ok: duration-part-as-total
        return months * 30 + period.getDays();
    }
}
