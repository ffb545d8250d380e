package com.example.console;

import java.util.List;
import java.util.Locale;

class Console {
    private boolean running;

    void obey(String line, List<String> history) {
        switch (line.trim().toLowerCase(Locale.ROOT)) {
            case "quit" -> running = false;
            default -> history.add(line);
        }
    }
}
