package com.example.digests;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

class Digests {
    private static final MessageDigest SHA = newDigest();
    static MessageDigest legacy;
    private final MessageDigest own = newDigest();

    public byte[] fingerprint(byte[] data) {
        // ruleid: shared-date-format as digest
        return SHA.digest(data);
    }

    public static int bucket(byte[] key) {
        legacy.update(key);
        // ruleid: shared-date-format as digest
        byte[] sum = legacy.digest();
        return sum[0];
    }

    public void sign(OutputStream out, byte[] body) throws IOException {
        // ruleid: shared-date-format as digest
        byte[] sum = SHA.digest(body);
        out.write(sum);
    }

    public static synchronized byte[] locked(byte[] data) {
        // ok: shared-date-format as digest
        return SHA.digest(data);
    }

    byte[] internal(byte[] data) {
        // ok: shared-date-format as digest
        return SHA.digest(data);
    }

    public byte[] instance(byte[] data) {
        // ok: shared-date-format as digest
        return own.digest(data);
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
