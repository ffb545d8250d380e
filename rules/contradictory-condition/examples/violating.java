package com.example.violating;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;

class Violating {
    private List<String> queue;

    boolean hasText(String text) {
        return text != null
        // ruleid: contradictory-condition
        || text.isEmpty();
    }

    public boolean isIdle() {
        return queue == null
        // ruleid: contradictory-condition
        && queue.size() == 0;
    }

    void check(File file, Runnable action) {
        if (file == null
        // ruleid: contradictory-condition
        && file.exists()) {
            action.run();
        }
    }

    static boolean isBlank(String name) {
        return name == null
        // ruleid: contradictory-condition
        && name.length() == 0;
    }

    boolean isYes(String answer) {
        return answer != null
        // ruleid: contradictory-condition
        || answer.equals("yes");
    }

    boolean isNo(String answer) {
        return answer == null
        // ruleid: contradictory-condition
        && answer.equalsIgnoreCase("no");
    }

    boolean isSpace(String line) {
        return line == null
        // ruleid: contradictory-condition
        && line.isBlank();
    }

    boolean isPadding(String line) {
        return line == null
        // ruleid: contradictory-condition
        && line.trim() == line;
    }

    boolean hasNone(Map<String, String> tags) {
        return tags == null
        // ruleid: contradictory-condition
        && tags.isEmpty();
    }

    boolean allows(Set<String> roles, String role) {
        return roles != null
        // ruleid: contradictory-condition
        || roles.contains(role);
    }

    boolean isSame(Object a, Object b) {
        return a == null
        // ruleid: contradictory-condition
        && a.equals(b);
    }
}
