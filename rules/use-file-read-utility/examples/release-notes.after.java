package com.example.updates;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLConnection;

class ReleaseNotes {
    String read(URLConnection connection) throws IOException {
        return new String(connection.getInputStream().readAllBytes(), UTF_8);
    }
}
