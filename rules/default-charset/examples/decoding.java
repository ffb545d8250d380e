package com.example.mail;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.net.Socket;

class Decoding {
    int firstLetter(Socket peer) throws IOException {
        // ruleid: default-charset
        Reader text = new InputStreamReader(peer.getInputStream());
        return text.read();
    }

    BufferedReader lines(InputStream attachment) {
        // ruleid: default-charset
        Reader text = new InputStreamReader(attachment);
        return new BufferedReader(text);
    }

    Writer draft(OutputStream out) {
        // ruleid: default-charset
        return new OutputStreamWriter(out);
    }

    void sign(Socket peer, String signature) throws IOException {
        // ruleid: default-charset
        try (Writer text = new OutputStreamWriter(peer.getOutputStream())) {
            text.write(signature);
        }
    }

    byte[] content(String letter) {
        // ruleid: default-charset
        return letter.getBytes();
    }
}
