package com.example.plugin;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class PluginHost {
    private static final Logger LOG = LoggerFactory.getLogger(PluginHost.class);

    public boolean stop(AutoCloseable plugin, String name) {
        try {
            plugin.close();
            return true;
        } catch (Throwable t) {
            LOG.error("Cannot stop {}", name);
            return false;
        }
    }
}
