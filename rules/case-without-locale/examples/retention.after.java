package com.example.archive;

import java.util.Locale;
import java.util.Properties;

class Retention {
    long seconds(Properties settings, long amount) {
        String unit = settings.getProperty("unit").toUpperCase(Locale.ROOT);
        return switch (unit) {
            case "MINUTES" -> amount * 60;
            default -> amount;
        };
    }
}
