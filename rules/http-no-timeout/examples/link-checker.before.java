package com.example.link;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;

class LinkChecker {
    public static int status(String link) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) new URL(link).openConnection();
        connection.setConnectTimeout(2000);
        return connection.getResponseCode();
    }
}
