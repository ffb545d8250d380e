package com.example.gateway;

import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

class BasicAuth {
    private String user;
    private String password;

    void authorize(URLConnection connection) {
        if (user != null) {
            byte[] credentials = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
            String token = Base64.getEncoder().encodeToString(credentials);
            connection.setRequestProperty("Authorization", "Basic " + token);
        }
    }
}
