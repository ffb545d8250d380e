package com.example.mode;

import java.util.Properties;

class ModeSwitch {
    static int level(Properties settings) {
        return "fast".equals(settings.getProperty("mode")) ? 1 : 9;
    }
}
