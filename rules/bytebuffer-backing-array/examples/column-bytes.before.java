package com.example.columns;

import java.nio.ByteBuffer;

class ColumnBytes {
    byte[] of(Object value) {
        ByteBuffer buffer = (ByteBuffer) value;
        return buffer.array();
    }
}
