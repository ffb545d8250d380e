package com.example.archive;

import java.util.Properties;

class Retention {
    long seconds(Properties settings, long amount) {
        String unit = settings.getProperty("unit").toUpperCase();
        return switch (unit) {
            case "MINUTES" -> amount * 60;
            default -> amount;
        };
    }
}
