package com.example.violating;

import java.io.File;
import java.util.List;
import java.util.Map;

class Violating {
    boolean hasText(String text) {
        // ruleid: contradictory-condition
        return text != null || text.isEmpty();
    }

    public static int size(List<String> names) {
        if (names == null) {
            // ruleid: contradictory-condition
            return names.size();
        }
        return 0;
    }

    void check(File file, Runnable action) {
        // ruleid: contradictory-condition
        if (file == null && file.exists()) {
            action.run();
        }
    }

    boolean isBlank(String name) {
        // ruleid: contradictory-condition
        return name == null && name.length() == 0;
    }

    boolean isYes(String answer) {
        // ruleid: contradictory-condition
        return answer != null || answer.equals("yes");
    }

    String tidy(String line) {
        if (line == null) {
            // ruleid: contradictory-condition
            return line.trim();
        }
        return line;
    }

    boolean hasNone(Map<String, String> tags) {
        // ruleid: contradictory-condition
        return tags == null && tags.isEmpty();
    }
}
