package com.example.payloads;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

class PayloadWriter {
    void write(List<?> parts, OutputStream out) throws IOException {
        for (Object part : parts) {
            ByteBuffer chunk = (ByteBuffer) part;
            byte[] data = new byte[chunk.remaining()];
            chunk.duplicate().get(data);
            out.write(data);
        }
    }
}
