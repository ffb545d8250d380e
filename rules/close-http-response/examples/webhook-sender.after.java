package com.example.webhook;

import java.io.IOException;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpPost;
import org.apache.http.impl.client.CloseableHttpClient;

class WebhookSender {
    private CloseableHttpClient http;

    int send(HttpPost post) throws IOException {
        try (CloseableHttpResponse response = http.execute(post)) {
            return response.getStatusLine().getStatusCode();
        }
    }
}
