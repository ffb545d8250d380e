package com.example.sms;

import java.io.IOException;
import java.net.URLEncoder;
import org.apache.http.client.methods.HttpPost;
import org.apache.http.entity.StringEntity;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;

class SmsGateway {
    private String endpoint;

    void send(String text) throws IOException {
        HttpPost post = new HttpPost(endpoint);
        post.setEntity(new StringEntity("text=" + URLEncoder.encode(text, "UTF-8")));
        post.setHeader("Content-Type", "application/x-www-form-urlencoded");
        try (CloseableHttpClient http = HttpClients.createDefault()) {
            http.execute(post).close();
        }
    }
}
