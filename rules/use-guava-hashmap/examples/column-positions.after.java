package com.example.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

class ColumnPositions {
    private final Map<String, Integer> positions;

    ColumnPositions(ArrayList<String> columns) {
        int count = columns.size();
        int capacityWithoutResizing = (int) Math.ceil(count / 0.75);
        positions = new HashMap<>(capacityWithoutResizing);
        for (int i = 0; i < count; i++) {
            positions.put(columns.get(i), i);
        }
    }
}
