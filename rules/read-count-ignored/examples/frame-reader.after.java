package com.example.frame;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

class FrameReader {
    byte[] header(InputStream in) throws IOException {
        byte[] header = new byte[16];
        new DataInputStream(in).readFully(header);
        return header;
    }
}
