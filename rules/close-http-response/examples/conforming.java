package com.example.conforming;

import java.io.IOException;
import java.io.InputStream;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.function.Consumer;
import okhttp3.Call;
import okhttp3.Response;
import org.apache.http.client.ResponseHandler;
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
        // ok: close-http-response because getEntity
        CloseableHttpResponse response = http.execute(get);
        return EntityUtils.toString(response.getEntity());
    }

    void drain(CloseableHttpClient http, HttpGet get) throws IOException {
        // ok: close-http-response because getEntity
        CloseableHttpResponse response = http.execute(get);
        System.out.println(response.getStatusLine());
        EntityUtils.consume(response.getEntity());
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

    int aborted(CloseableHttpClient http, HttpGet get) throws IOException {
        try {
            // ok: close-http-response because abort
            return http.execute(get).getStatusLine().getStatusCode();
        } finally {
            get.abort();
        }
    }

    int handled(CloseableHttpClient http, HttpGet get, ResponseHandler<String> handler) throws IOException {
        // ok: close-http-response
        String text = http.execute(get, handler);
        return text.length();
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
        // ok: close-http-response because body
        Response response = call.execute();
        return response.body().string();
    }

    byte[] either(Call call) throws IOException {
        // ok: close-http-response because body
        Response response = call.execute();
        if (!response.isSuccessful()) {
            throw new IOException(response.body().string());
        }
        return response.body().bytes();
    }

    InputStream stream(Call call) throws IOException {
        // ok: close-http-response because close
        Response response = call.execute();
        if (!response.isSuccessful()) {
            response.close();
            throw new IOException("Refused");
        }
        return response.body().byteStream();
    }
}
