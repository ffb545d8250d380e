package com.example.startup;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;

class StartUp {
    private static final DateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");
    private static final String STARTED;

    static {
        // ok: shared-date-format
        STARTED = DAY.format(new Date());
    }

    public static void main(String[] args) {
        // ok: shared-date-format because methodKind
        System.out.println(DAY.format(new Date()));
    }
}
