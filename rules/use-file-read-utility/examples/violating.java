package com.example.feeds;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;

class Pages {
    String concatenated(URL page) throws IOException {
        // ruleid: use-file-read-utility
        InputStream bytes = new BufferedInputStream(page.openConnection().getInputStream());
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, "UTF-8"));
        String html = "";
        String line;
        while ((line = reader.readLine()) != null) {
            html += line + "\n";
        }
        return html;
    }

    String withLineEnds(HttpURLConnection page) throws IOException {
        // ruleid: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(page.getInputStream()));
        StringBuilder html = new StringBuilder();
        String line;
        while ((line = reader.readLine()) != null) {
            html.append(line + "\n");
        }
        return html.toString();
    }

    String buffered(URLConnection page) throws IOException {
        // ruleid: use-file-read-utility
        InputStream raw = page.getInputStream();
        InputStream bytes = new BufferedInputStream(raw);
        InputStreamReader characters = new InputStreamReader(bytes);
        BufferedReader reader = new BufferedReader(characters);
        StringBuilder html = new StringBuilder();
        String line;
        while ((line = reader.readLine()) != null) {
            html.append(line);
        }
        characters.close();
        return html.toString();
    }

    void appendTo(StringBuilder html, URLConnection page) throws IOException {
        // ruleid: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(page.getInputStream()));
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            html.append(line);
        }
    }

    String joined(URLConnection page) throws IOException {
        // ruleid: use-file-read-utility
        InputStreamReader characters = new InputStreamReader(page.getInputStream());
        BufferedReader reader = new BufferedReader(characters);
        String html = "";
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            html += line;
        }
        characters.close();
        return html;
    }
}
