package com.example.mirrors;

import java.io.IOException;
import java.util.List;
import org.apache.commons.httpclient.HostConfiguration;
import org.apache.commons.httpclient.HttpClient;
import org.apache.commons.httpclient.methods.HeadMethod;

class Mirrors {
    private HttpClient http;
    private List<HostConfiguration> hosts;

    boolean anyHas(String path) throws IOException {
        for (HostConfiguration host : hosts) {
            HeadMethod head = new HeadMethod(path);
            int code = http.executeMethod(host, head);
            head.releaseConnection();
            if (code == 200) {
                return true;
            }
        }
        return false;
    }
}
