package com.example.conforming;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.util.function.Consumer;

class Conforming {
    HttpURLConnection open(URL url) throws IOException {
        // ok: http-no-timeout
        return (HttpURLConnection) url.openConnection();
    }

    InputStream resource(URL url) throws IOException {
        // ok: http-no-timeout
        return url.openConnection().getInputStream();
    }

    void reach(URL url) throws IOException {
        // ok: http-no-timeout
        HttpURLConnection http = (HttpURLConnection) url.openConnection();
        http.setConnectTimeout(500);
        http.connect();
    }

    int configured(URL url, Consumer<HttpURLConnection> setUp) throws IOException {
        // ok: http-no-timeout because never
        HttpURLConnection http = (HttpURLConnection) url.openConnection();
        setUp.accept(http);
        return http.getResponseCode();
    }
}
