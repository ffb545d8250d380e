package com.example.schedules;

import com.fasterxml.jackson.databind.DeserializationContext;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;

class DayKeys {
    private final DeserializationContext context;

    DayKeys(DeserializationContext context) {
        this.context = context;
    }

    LocalDate parse(String key) throws IOException {
        try {
            return LocalDate.parse(key);
        } catch (DateTimeException e) {
            return context.reportInputMismatch(LocalDate.class, "Not a date: %s", key);
        }
    }
}
