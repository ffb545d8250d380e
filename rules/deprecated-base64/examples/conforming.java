package com.example.tokens;

import java.util.Base64;
import org.springframework.security.crypto.codec.Hex;

class Tokens {
    byte[] withTheJdk(byte[] token) {
        // ok: deprecated-base64
        return Base64.getEncoder().encode(token);
    }

    byte[] withBouncyCastle(byte[] token) {
        // ok: deprecated-base64
        return org.bouncycastle.util.encoders.Base64.encode(token);
    }

    char[] asHex(byte[] token) {
        // ok: deprecated-base64
        return Hex.encode(token);
    }
}
