package com.example.webhooks;

import org.springframework.security.crypto.codec.Base64;

class Signatures {
    byte[] printable(byte[] signature) {
        return Base64.encode(signature);
    }
}
