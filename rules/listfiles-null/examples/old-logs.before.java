package com.example.logs;

import java.io.File;
import java.util.List;

class OldLogs {
    void collect(String home, List<File> found) {
        File[] logs = new File(home, "logs").listFiles(file -> file.getName().endsWith(".gz"));
        for (int i = 0; i < logs.length; i++) {
            found.add(logs[i]);
        }
    }
}
