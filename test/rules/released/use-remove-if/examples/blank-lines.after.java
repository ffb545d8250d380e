package com.example.text;

import java.util.List;

class Lines {
    void dropBlank(List<String> lines) {
        lines.removeIf(String::isBlank);
    }
}
