package com.example.peer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;

class PeerHandshake {
    public void greet(Socket peer, byte[] nonce, int size) throws IOException {
        InputStream from = peer.getInputStream();
        if (from.readNBytes(nonce, 0, size) < size) {
            throw new EOFException();
        }
    }
}
