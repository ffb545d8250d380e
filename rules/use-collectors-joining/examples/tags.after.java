package com.example.blog;

import java.util.stream.Collectors;
import java.util.stream.Stream;

class Tags {
    String format(Stream<String> tags) {
        return tags.collect(Collectors.joining(", "));
    }
}
