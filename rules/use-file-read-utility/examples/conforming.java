package com.example.feeds;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.URLConnection;
import java.util.function.Consumer;

class Feeds {
    void follow(URLConnection feed, Consumer<String> listener) throws IOException {
        // ok: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(feed.getInputStream()));
        String line;
        while ((line = reader.readLine()) != null) {
            listener.accept(line);
        }
    }

    String withoutComments(URLConnection feed) throws IOException {
        // ok: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(feed.getInputStream()));
        StringBuilder text = new StringBuilder();
        String line;
        while ((line = reader.readLine()) != null) {
            if (!line.startsWith("#")) {
                text.append(line);
            }
        }
        return text.toString();
    }

    String trimmed(URLConnection feed) throws IOException {
        // ok: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(feed.getInputStream()));
        StringBuilder text = new StringBuilder();
        String line;
        while ((line = reader.readLine()) != null) {
            text.append(line.trim());
        }
        return text.toString();
    }

    String echoed(URLConnection feed, PrintWriter console) throws IOException {
        // ok: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(feed.getInputStream()));
        StringBuilder text = new StringBuilder();
        String line;
        while ((line = reader.readLine()) != null) {
            console.println(line);
            text.append(line);
        }
        return text.toString();
    }

    String output(Process generator) throws IOException {
        // ok: use-file-read-utility
        BufferedReader reader = new BufferedReader(new InputStreamReader(generator.getInputStream()));
        StringBuilder text = new StringBuilder();
        String line;
        while ((line = reader.readLine()) != null) {
            text.append(line);
        }
        return text.toString();
    }
}
