package com.example.audit;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

class AuditLog {
    private final Gson gson = new Gson();

    void readLines(List<String> lines, List<AuditEvent> events) {
        for (String line : lines) {
            // ok: deserialize-json-array
            events.add(gson.fromJson(line, AuditEvent.class));
        }
    }

    void readFragments(List<JsonElement> fragments, List<AuditEvent> events) {
        for (int i = 0; i < fragments.size(); i++) {
            // ok: deserialize-json-array
            events.add(gson.fromJson(fragments.get(i), AuditEvent.class));
        }
    }

    void readById(JsonArray ids, Map<String, String> documents, List<AuditEvent> events) {
        for (JsonElement id : ids) {
            // ok: deserialize-json-array
            events.add(gson.fromJson(documents.get(id.getAsString()), AuditEvent.class));
        }
    }

    void replay(JsonArray array, Consumer<AuditEvent> listener) {
        for (JsonElement element : array) {
            // ok: deserialize-json-array
            listener.accept(gson.fromJson(element, AuditEvent.class));
        }
    }

    void readFirst(JsonArray array, List<AuditEvent> events) {
        // ok: deserialize-json-array
        events.add(gson.fromJson(array.get(0), AuditEvent.class));
    }

    AuditEvent[] readAll(JsonArray array) {
        // ok: deserialize-json-array
        return gson.fromJson(array, AuditEvent[].class);
    }
}
