package com.example.conforming;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;

class Conforming {
    Exception make() {
        // ok: exception-not-thrown
        return new IOException("Closed");
    }

    void pass(CompletableFuture<String> reply) {
        // ok: exception-not-thrown
        reply.completeExceptionally(new TimeoutException());
    }

    void validate(String text) throws URISyntaxException {
        // ok: exception-not-thrown
        new URI(text);
    }
}
