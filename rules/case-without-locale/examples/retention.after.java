package com.example.archive;

import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

class Retention {
    long millis(Properties settings, long amount) {
        String unit = settings.getProperty("unit").toUpperCase(Locale.ROOT);
        return TimeUnit.valueOf(unit).toMillis(amount);
    }
}
