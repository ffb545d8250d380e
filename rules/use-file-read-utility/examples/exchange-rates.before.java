package com.example.rates;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.URL;

class ExchangeRates {
    private URL feed;
    private Rates current;

    void refresh() throws IOException {
        HttpURLConnection http = (HttpURLConnection) feed.openConnection();
        http.setRequestProperty("Accept", "application/json");
        StringBuffer body = new StringBuffer();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(http.getInputStream()))) {
            for (String row = in.readLine(); row != null; row = in.readLine()) {
                body.append(row).append('\n');
            }
        } finally {
            http.disconnect();
        }
        current = Rates.parse(body.toString());
    }
}
