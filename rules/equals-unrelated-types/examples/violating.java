package com.example.violating;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

class Violating {
    boolean isOwner(String user, Long owner) {
        // ruleid: equals-unrelated-types
        return user.equals(owner);
    }

    public static void match(Integer code, String text, Runnable action) {
        // ruleid: equals-unrelated-types
        if (code.equals(text)) {
            action.run();
        }
    }

    int today(LocalDate day, Instant now) {
        // ruleid: equals-unrelated-types
        boolean same = day.equals(now);
        return same ? 1 : 0;
    }

    boolean isDay(TimeUnit unit) {
        // ruleid: equals-unrelated-types
        return "DAYS".equals(unit);
    }

    boolean isUser(Long id, Integer row) {
        // ruleid: equals-unrelated-types
        return id.equals(row);
    }

    boolean isKey(UUID key, String text) {
        // ruleid: equals-unrelated-types
        return key.equals(text);
    }

    boolean isOn(Boolean flag) {
        // ruleid: equals-unrelated-types
        return flag.equals("true");
    }

    boolean isNamed(TimeUnit unit, String name) {
        // ruleid: equals-unrelated-types
        return unit.equals(name);
    }

    boolean holds(Optional<String> found, String name) {
        // ruleid: equals-unrelated-types
        return found.equals(name);
    }
}
