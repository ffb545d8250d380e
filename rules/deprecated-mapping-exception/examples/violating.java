package com.example.imports;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;

final class Mismatches {
    static JsonMappingException of(DeserializationContext context, Class<?> type, JsonToken found) {
        // ruleid: deprecated-mapping-exception
        return context.mappingException(type, found);
    }
}
