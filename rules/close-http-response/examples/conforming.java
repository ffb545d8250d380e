package com.example.conforming;

import java.io.IOException;
import java.io.InputStream;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.function.Consumer;
import okhttp3.Call;
import okhttp3.Response;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.util.EntityUtils;

class Conforming {
    Response raw(Call call) throws IOException {
        // ok: close-http-response
        return call.execute();
    }

    String entity(CloseableHttpClient http, HttpGet get) throws IOException {
        // ok: close-http-response because toString
        CloseableHttpResponse response = http.execute(get);
        return EntityUtils.toString(response.getEntity());
    }

    int once(HttpGet get) throws IOException {
        try (CloseableHttpClient http = HttpClients.createDefault()) {
            // ok: close-http-response because close
            return http.execute(get).getStatusLine().getStatusCode();
        }
    }

    int released(CloseableHttpClient http, HttpGet get) throws IOException {
        try {
            // ok: close-http-response because releaseConnection
            return http.execute(get).getStatusLine().getStatusCode();
        } finally {
            get.releaseConnection();
        }
    }

    void pass(Call call, Consumer<Response> handler) throws IOException {
        // ok: close-http-response because never
        Response response = call.execute();
        System.out.println(response.code());
        handler.accept(response);
    }

    void sql(PreparedStatement update) throws SQLException {
        // ok: close-http-response
        update.execute();
    }

    String text(Call call) throws IOException {
        // ok: close-http-response because string
        Response response = call.execute();
        return response.body().string();
    }

    byte[] bytes(Call call) throws IOException {
        // ok: close-http-response because bytes
        Response response = call.execute();
        return response.body().bytes();
    }

    InputStream stream(Call call) throws IOException {
        // ok: close-http-response because byteStream
        Response response = call.execute();
        return response.body().byteStream();
    }

    void drain(CloseableHttpClient http, HttpGet get) throws IOException {
        // ok: close-http-response because consume
        CloseableHttpResponse response = http.execute(get);
        EntityUtils.consume(response.getEntity());
    }

    InputStream content(CloseableHttpClient http, HttpGet get) throws IOException {
        // ok: close-http-response because getContent
        CloseableHttpResponse response = http.execute(get);
        return response.getEntity().getContent();
    }
}
