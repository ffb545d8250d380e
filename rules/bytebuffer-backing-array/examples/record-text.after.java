package com.example.records;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

class RecordText {
    String field(Map<String, Object> record, String name) {
        ByteBuffer field = (ByteBuffer) record.get(name);
        byte[] content = new byte[field.remaining()];
        field.duplicate().get(content);
        return new String(content, StandardCharsets.UTF_8);
    }
}
