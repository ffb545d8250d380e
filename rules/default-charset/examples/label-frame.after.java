package com.example.labels;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

class LabelFrame {
    ByteBuffer encode(StringBuilder label) {
        return ByteBuffer.wrap(label.toString().getBytes(StandardCharsets.UTF_8));
    }
}
