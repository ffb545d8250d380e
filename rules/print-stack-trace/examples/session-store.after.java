package com.example.sessions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class SessionStore {
    private static final Logger LOG = LoggerFactory.getLogger(SessionStore.class);

    void forget(Path session) {
        try {
            Files.delete(session);
        } catch (IOException e) {
            LOG.error("Cannot forget the session", e);
        }
    }
}
