package com.example.gateway;

import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import org.springframework.security.crypto.codec.Base64;

class BasicAuth {
    private String user;
    private String password;

    void authorize(URLConnection connection) {
        if (user != null) {
            byte[] credentials = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
            String token = new String(Base64.encode(credentials), StandardCharsets.US_ASCII);
            connection.setRequestProperty("Authorization", "Basic " + token);
        }
    }
}
