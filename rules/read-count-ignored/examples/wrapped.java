package com.example.wrapped;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;

class Wrapped {
    void frame(Socket peer, byte[] frame) throws IOException {
        DataInputStream in = new DataInputStream(peer.getInputStream());
        // ruleid: read-count-ignored
        in.read(frame);
    }

    static void head(InputStream raw, byte[] magic) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        // ruleid: read-count-ignored
        in.read(magic);
    }

    void decoded(byte[] data, byte[] buffer) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(data));
        // ok: read-count-ignored because new
        in.read(buffer);
    }

    void buffered(byte[] data, byte[] buffer) throws IOException {
        InputStream in = new BufferedInputStream(new ByteArrayInputStream(data));
        // ok: read-count-ignored because new
        in.read(buffer);
    }
}
