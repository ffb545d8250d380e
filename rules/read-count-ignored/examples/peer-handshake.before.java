package com.example.peer;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;

class PeerHandshake {
    public void greet(Socket peer, byte[] nonce, int size) throws IOException {
        InputStream from = peer.getInputStream();
        from.read(nonce, 0, size);
    }
}
