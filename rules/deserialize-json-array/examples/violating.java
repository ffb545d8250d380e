package com.example.audit;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.Iterator;
import java.util.List;
import java.util.logging.Logger;
import org.json.JSONArray;

class Alerts {
    private static final Logger LOG = Logger.getLogger("alerts");
    private final Gson gson = new Gson();

    void readWithIterator(JsonArray array, List<Alert> alerts) {
        Iterator<JsonElement> elements = array.iterator();
        while (elements.hasNext()) {
            // ruleid: deserialize-json-array
            alerts.add(gson.fromJson(elements.next(), Alert.class));
        }
    }

    void readObjects(JsonArray array, List<Alert> alerts) {
        for (JsonElement element : array) {
            // ruleid: deserialize-json-array
            Alert alert = gson.fromJson(element, Alert.class);
            alerts.add(alert);
            LOG.fine("Read an alert");
        }
    }

    void readActive(JsonArray array, List<Alert> alerts) {
        for (JsonElement element : array) {
            if (element.isJsonObject()) {
                // ruleid: deserialize-json-array
                alerts.add(gson.fromJson(element.getAsJsonObject(), Alert.class));
            }
        }
    }

    void readAsText(JsonArray array, List<Alert> alerts) {
        for (int i = 0; i < array.size(); i++) {
            // ruleid: deserialize-json-array
            alerts.add(gson.fromJson(array.get(i).toString(), Alert.class));
        }
    }

    void readFromOrgJson(JSONArray array, List<Alert> alerts) {
        for (int i = 0; i < array.length(); i++) {
            // ruleid: deserialize-json-array
            alerts.add(gson.fromJson(array.getJSONObject(i).toString(), Alert.class));
        }
    }


}
