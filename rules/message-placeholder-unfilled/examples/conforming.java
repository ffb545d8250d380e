package com.example.conforming;

import com.google.common.base.Preconditions;

class Conforming {
    void json(String body) {
        // ok: message-placeholder-unfilled
        Preconditions.checkArgument(!body.isEmpty(), "Send {} for no options");
    }

    void plain(boolean ready) {
        // ok: message-placeholder-unfilled
        Preconditions.checkState(ready, "Not ready");
    }

    void filled(boolean valid, String body) {
        // ok: message-placeholder-unfilled
        Preconditions.checkArgument(valid, "Expected {} but got %s", body);
    }

    void surplus(boolean valid, int size) {
        // ok: message-placeholder-unfilled
        Preconditions.checkArgument(valid, "Bad size", size);
    }
}
