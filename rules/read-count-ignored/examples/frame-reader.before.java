package com.example.frame;

import java.io.IOException;
import java.io.InputStream;

class FrameReader {
    byte[] header(InputStream in) throws IOException {
        byte[] header = new byte[16];
        in.read(header);
        return header;
    }
}
