package com.example.transit;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;

class StationParser {
    private final Gson gson = new Gson();

    List<Station> parse(JsonArray array) {
        List<Station> stations = new ArrayList<>();
        for (JsonElement element : array) {
            stations.add(gson.fromJson(element, Station.class));
        }
        return stations;
    }
}
