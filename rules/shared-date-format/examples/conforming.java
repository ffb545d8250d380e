package com.example.conforming;

import java.text.DateFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Date;

class Conforming {
    private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");
    private final DateFormat own = DateFormat.getDateInstance();
    private static final ThreadLocal<DateFormat> LOCAL = ThreadLocal.withInitial(DateFormat::getDateInstance);
    private static final NumberFormat MONEY = NumberFormat.getCurrencyInstance();

    public String locked(Date when) {
        synchronized (DAY) {
            // ok: shared-date-format
            return DAY.format(when);
        }
    }

    public static synchronized Date read(String text) throws ParseException {
        // ok: shared-date-format
        return DAY.parse(text);
    }

    public String instance(Date when) {
        // ok: shared-date-format
        return own.format(when);
    }

    public String perThread(Date when) {
        // ok: shared-date-format
        return LOCAL.get().format(when);
    }

    public String money(double amount) {
        // ok: shared-date-format
        return MONEY.format(amount);
    }

    String internal(Date when) {
        // ok: shared-date-format
        return DAY.format(when);
    }
}
