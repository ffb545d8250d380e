package com.example.weather;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URL;
import java.net.URLConnection;

class ForecastClient {
    Forecast fetch(URL service) throws IOException {
        URLConnection connection = service.openConnection();
        connection.setReadTimeout(5000);
        String json = "";
        try (BufferedReader in = new BufferedReader(new InputStreamReader(connection.getInputStream()))) {
            String part;
            while ((part = in.readLine()) != null) {
                json = json + part + "\n";
            }
        }
        return Forecast.parse(json);
    }
}
