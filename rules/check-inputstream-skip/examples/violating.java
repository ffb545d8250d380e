package com.example.tables;

import java.io.IOException;
import java.net.Socket;
import java.util.zip.ZipInputStream;

class Frames {
    void dropPadding(Socket peer, int padding) throws IOException {
        // ruleid: check-inputstream-skip
        peer.getInputStream().skip(padding);
    }

    int version(ZipInputStream entry) throws IOException {
        // ruleid: check-inputstream-skip
        long skipped = entry.skip(6);
        return entry.read();
    }
}
