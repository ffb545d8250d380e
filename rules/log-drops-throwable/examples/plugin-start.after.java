package com.example.plugins;

import org.slf4j.Logger;

class PluginStart {
    boolean start(Runnable plugin, Logger log) {
        try {
            plugin.run();
            return true;
        } catch (Throwable t) {
            log.error(t.getMessage(), t);
            return false;
        }
    }
}
