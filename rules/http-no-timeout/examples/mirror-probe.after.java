package com.example.mirror;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;

class MirrorProbe {
    private int patience;

    boolean answers(URL mirror, Proxy proxy) throws IOException {
        HttpURLConnection probe = (HttpURLConnection) mirror.openConnection(proxy);
        probe.setRequestMethod("HEAD");
        probe.setReadTimeout(patience);
        return probe.getResponseCode() == 200;
    }
}
