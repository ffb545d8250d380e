package com.example.frame;

import java.io.EOFException;
import java.io.IOException;

class FrameDecoder {
    int decode(int kind) throws IOException {
        if (kind > 3) {
            throw new EOFException();
        }
        return kind;
    }
}
