package com.example.labels;

import java.nio.ByteBuffer;

class LabelFrame {
    ByteBuffer encode(StringBuilder label) {
        return ByteBuffer.wrap(label.toString().getBytes());
    }
}
