package com.example.columns;

import java.nio.ByteBuffer;

class ColumnBytes {
    byte[] of(Object value) {
        ByteBuffer buffer = (ByteBuffer) value;
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }
}
