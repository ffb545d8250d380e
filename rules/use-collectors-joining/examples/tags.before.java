package com.example.blog;

import java.util.stream.Collectors;
import java.util.stream.Stream;

class Tags {
    String format(Stream<String> tags) {
        return String.join(", ", tags.collect(Collectors.toList()));
    }
}
