package com.example.monitoring;

import java.io.IOException;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.CloseableHttpClient;

class HealthProbe {
    private CloseableHttpClient client;

    int status(String url) throws IOException {
        return client.execute(new HttpGet(url), response -> response.getStatusLine().getStatusCode());
    }
}
