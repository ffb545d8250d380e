package com.example.clients;

import java.time.Duration;
import reactor.netty.http.client.HttpClient;

class Clients {
    HttpClient tune(HttpClient client, Duration patience) {
        // ruleid: ignored-publisher as client
        client.responseTimeout(patience);
        // ruleid: ignored-publisher as client
        client.compress(true);
        // ruleid: ignored-publisher as client
        client.followRedirect(true);
        // ruleid: ignored-publisher as client
        client.secure();
        return client;
    }

    public static void observe(HttpClient http, boolean verbose, String base) {
        // ruleid: ignored-publisher as client
        http.wiretap(verbose);
        // ruleid: ignored-publisher as client
        http.baseUrl(base);
        // ruleid: ignored-publisher as client
        http.keepAlive(verbose);
        // ruleid: ignored-publisher as client
        http.doOnConnected(Object::notifyAll);
    }

    HttpClient returned(HttpClient client) {
        // ok: ignored-publisher as client
        return client.compress(true);
    }
}
