package com.example.audio;

import java.io.IOException;
import java.io.InputStream;

class WaveReader {
    private static final int HEADER_BYTES = 44;

    byte[] samples(InputStream in) throws IOException {
        in.skipNBytes(HEADER_BYTES);
        return in.readAllBytes();
    }
}
