package com.example.keys;

import java.io.IOException;
import java.io.OutputStream;
import java.security.PublicKey;
import java.util.Base64;
import java.util.List;

final class KeyExport {
    static void write(List<PublicKey> keys, OutputStream out) throws IOException {
        Base64.Encoder encoder = Base64.getEncoder();
        for (PublicKey key : keys) {
            out.write(encoder.encode(key.getEncoded()));
            out.write('\n');
        }
    }
}
