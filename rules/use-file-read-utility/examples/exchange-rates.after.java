package com.example.rates;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import org.apache.commons.io.IOUtils;

class ExchangeRates {
    private URL feed;
    private Rates current;

    void refresh() throws IOException {
        HttpURLConnection http = (HttpURLConnection) feed.openConnection();
        http.setRequestProperty("Accept", "application/json");
        try (InputStream in = http.getInputStream()) {
            current = Rates.parse(IOUtils.toString(in, UTF_8));
        } finally {
            http.disconnect();
        }
    }
}
