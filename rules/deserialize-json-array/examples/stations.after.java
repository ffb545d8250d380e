package com.example.transit;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.reflect.TypeToken;
import java.util.List;

class StationParser {
    private final Gson gson = new Gson();

    List<Station> parse(JsonArray array) {
        return gson.fromJson(array, new TypeToken<List<Station>>() {}.getType());
    }
}
