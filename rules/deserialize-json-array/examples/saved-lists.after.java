package com.example.storage;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.util.Collections;
import java.util.List;

final class SavedLists {
    static <T> List<T> load(Gson gson, String json, Class<T> type) {
        if (json == null) {
            return Collections.emptyList();
        }
        return gson.fromJson(json, TypeToken.getParameterized(List.class, type).getType());
    }
}
