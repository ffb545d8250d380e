package com.example.badstatus;

import java.io.IOException;
import java.io.OutputStream;
import okhttp3.Call;
import okhttp3.Response;
import org.apache.http.HttpResponse;
import org.apache.http.client.HttpClient;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.util.EntityUtils;

class BadStatus {
    String quote(Call call) throws IOException {
        // ruleid: close-http-response
        Response response = call.execute();
        if (!response.isSuccessful()) {
            throw new IOException("No quote");
        }
        return response.body().string();
    }

    static void save(CloseableHttpClient http, HttpGet get, OutputStream out) throws IOException {
        // ruleid: close-http-response
        CloseableHttpResponse response = http.execute(get);
        if (response.getStatusLine().getStatusCode() != 200) {
            throw new IOException("No download");
        }
        response.getEntity().writeTo(out);
    }

    public String banner(HttpClient http, HttpGet get) throws IOException {
        // ruleid: close-http-response
        HttpResponse response = http.execute(get);
        if (response.getStatusLine().getStatusCode() == 404) {
            return "";
        }
        return EntityUtils.toString(response.getEntity());
    }

    void ping(Call call) throws IOException {
        // ruleid: close-http-response
        call.execute();
    }
}
