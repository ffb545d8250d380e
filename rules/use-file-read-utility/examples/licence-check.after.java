package com.example.licensing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import javax.net.ssl.HttpsURLConnection;

class LicenceCheck {
    private HttpsURLConnection server;

    boolean isValid() {
        try {
            InputStream answer = server.getInputStream();
            String verdict = new String(answer.readAllBytes(), UTF_8);
            answer.close();
            return verdict.contains("status=valid");
        } catch (IOException e) {
            return false;
        }
    }
}
