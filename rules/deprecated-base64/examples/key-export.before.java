package com.example.keys;

import java.io.IOException;
import java.io.OutputStream;
import java.security.PublicKey;
import java.util.List;
import org.springframework.security.crypto.codec.Base64;

final class KeyExport {
    static void write(List<PublicKey> keys, OutputStream out) throws IOException {
        for (PublicKey key : keys) {
            out.write(Base64.encode(key.getEncoded()));
            out.write('\n');
        }
    }
}
