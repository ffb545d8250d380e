package com.example.monitoring;

import java.io.IOException;
import org.apache.commons.httpclient.HttpClient;
import org.apache.commons.httpclient.methods.GetMethod;

class HealthProbe {
    private HttpClient client;

    int status(String url) throws IOException {
        return client.executeMethod(new GetMethod(url));
    }
}
