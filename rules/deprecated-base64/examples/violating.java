package com.example.tokens;

class Nonces {
    byte[] printable(byte[] nonce) {
        // ruleid: deprecated-base64
        return org.springframework.security.crypto.codec.Base64.encode(nonce);
    }
}
