package com.example.weather;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;

class ForecastClient {
    Forecast fetch(URL service) throws IOException {
        URLConnection connection = service.openConnection();
        connection.setReadTimeout(5000);
        try (InputStream in = connection.getInputStream()) {
            return Forecast.parse(new String(in.readAllBytes(), UTF_8));
        }
    }
}
