package com.example.payloads;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

class Buffers {
    byte[] encode(long id) {
        // ok: bytebuffer-backing-array
        return ByteBuffer.allocate(8).putLong(id).array();
    }

    byte[] whole(ByteBuffer own) {
        // ok: bytebuffer-backing-array
        return own.array();
    }

    void write(Object part, OutputStream out) throws IOException {
        ByteBuffer chunk = (ByteBuffer) part;
        // ok: bytebuffer-backing-array
        out.write(chunk.array(), chunk.arrayOffset() + chunk.position(), chunk.remaining());
    }

    byte first(Object part) {
        ByteBuffer chunk = (ByteBuffer) part;
        int start = chunk.arrayOffset();
        // ok: bytebuffer-backing-array
        return chunk.array()[start];
    }

    byte[] copy(Object part, int length) {
        ByteBuffer chunk = (ByteBuffer) part;
        // ok: bytebuffer-backing-array
        return Arrays.copyOfRange(chunk.array(), chunk.arrayOffset(), length);
    }

    byte[] unlessEmpty(Object part) {
        ByteBuffer chunk = (ByteBuffer) part;
        if (chunk.remaining() == 0) {
            return null;
        }
        // ruleid: bytebuffer-backing-array
        return chunk.array();
    }
}
