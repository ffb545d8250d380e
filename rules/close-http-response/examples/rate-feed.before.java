package com.example.rate;

import java.io.IOException;
import okhttp3.Call;
import okhttp3.Response;

class RateFeed {
    public String fetch(Call call) throws IOException {
        Response reply = call.execute();
        if (reply.code() != 200) {
            return null;
        }
        return reply.body().string();
    }
}
