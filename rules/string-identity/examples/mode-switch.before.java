package com.example.mode;

import java.util.Properties;

class ModeSwitch {
    static int level(Properties settings) {
        return settings.getProperty("mode") == "fast" ? 1 : 9;
    }
}
