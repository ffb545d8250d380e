package com.example.storage;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

final class SavedLists {
    static <T> List<T> load(Gson gson, String json, Class<T> type) {
        if (json == null) {
            return Collections.emptyList();
        }
        ArrayList<T> entries = new ArrayList<>();
        for (JsonElement entry : JsonParser.parseString(json).getAsJsonArray()) {
            T value = gson.fromJson(entry, type);
            entries.add(value);
        }
        return entries;
    }
}
