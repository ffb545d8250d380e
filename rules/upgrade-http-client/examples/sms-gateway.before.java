package com.example.sms;

import java.io.IOException;
import org.apache.commons.httpclient.HttpClient;
import org.apache.commons.httpclient.methods.PostMethod;

class SmsGateway {
    private String endpoint;

    void send(String text) throws IOException {
        PostMethod post = new PostMethod(endpoint);
        post.addParameter("text", text);
        try {
            new HttpClient().executeMethod(post);
        } finally {
            post.releaseConnection();
        }
    }
}
