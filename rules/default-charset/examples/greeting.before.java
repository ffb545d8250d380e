package com.example.chat;

import java.io.IOException;
import java.io.OutputStream;

class Greeting {
    void send(OutputStream out, String name) throws IOException {
        out.write(name.getBytes());
    }
}
