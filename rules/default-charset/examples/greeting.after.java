package com.example.chat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

class Greeting {
    void send(OutputStream out, String name) throws IOException {
        out.write(name.getBytes(StandardCharsets.UTF_8));
    }
}
