package com.example.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

class ColumnPositions {
    private final Map<String, Integer> positions;

    ColumnPositions(ArrayList<String> columns) {
        int count = columns.size();
        positions = new HashMap<>(count);
        for (int i = 0; i < count; i++) {
            positions.put(columns.get(i), i);
        }
    }
}
