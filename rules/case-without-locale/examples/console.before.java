package com.example.console;

import java.util.List;

class Console {
    private boolean running;

    void obey(String line, List<String> history) {
        switch (line.trim().toLowerCase()) {
            case "quit" -> running = false;
            default -> history.add(line);
        }
    }
}
