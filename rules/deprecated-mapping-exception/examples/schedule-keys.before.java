package com.example.schedules;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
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
            JsonMappingException failure = context.mappingException("Not a date: " + key);
            failure.initCause(e);
            throw failure;
        }
    }
}
