package com.example.optionaltimeout;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;

class OptionalTimeout {
    int status(URL url, int millis) throws IOException {
        // ok: http-no-timeout because setReadTimeout
        HttpURLConnection http = (HttpURLConnection) url.openConnection();
        if (millis > 0) {
            http.setReadTimeout(millis);
        }
        return http.getResponseCode();
    }
}
