package com.example.mirrors;

import java.io.IOException;
import java.util.List;
import org.apache.http.HttpHost;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpHead;
import org.apache.http.impl.client.CloseableHttpClient;

class Mirrors {
    private CloseableHttpClient http;
    private List<HttpHost> hosts;

    boolean anyHas(String path) throws IOException {
        for (HttpHost host : hosts) {
            try (CloseableHttpResponse response = http.execute(host, new HttpHead(path))) {
                if (response.getStatusLine().getStatusCode() == 200) {
                    return true;
                }
            }
        }
        return false;
    }
}
