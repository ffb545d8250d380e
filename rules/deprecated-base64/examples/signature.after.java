package com.example.webhooks;

import java.util.Base64;

class Signatures {
    byte[] printable(byte[] signature) {
        return Base64.getEncoder().encode(signature);
    }
}
