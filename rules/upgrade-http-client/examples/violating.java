package com.example.scripting;

import java.io.IOException;
import org.apache.commons.httpclient.HttpClient;
import org.apache.commons.httpclient.HttpMethod;
import org.apache.commons.httpclient.HttpState;

class Sessions {
    int send(HttpClient client, HttpMethod request, HttpState cookies) throws IOException {
        // ruleid: upgrade-http-client
        return client.executeMethod(null, request, cookies);
    }
}
