package com.example.feed;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;

class FeedClient {
    byte[] fetch(URL feed) throws IOException {
        HttpURLConnection http = (HttpURLConnection) feed.openConnection();
        http.setReadTimeout(10_000);
        try (InputStream in = http.getInputStream()) {
            return in.readAllBytes();
        }
    }
}
