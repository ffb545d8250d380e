package com.example.health;

import java.io.IOException;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

class HealthProbe {
    boolean isUp(OkHttpClient client, Request ping) throws IOException {
        Response response = client.newCall(ping).execute();
        return response.isSuccessful();
    }
}
