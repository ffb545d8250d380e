package com.example.tickets;

import java.util.List;

class Headings {
    String heading(String title) {
        // ok: case-without-locale
        return title.toUpperCase();
    }

    void shout(String text, List<String> lines) {
        // ok: case-without-locale
        lines.add(text.toUpperCase());
    }

    void print(StringBuilder page, String word) {
        // ok: case-without-locale
        page.append(word.toLowerCase());
    }

    String styled(String style, String text) {
        switch (style) {
            case "quiet":
                // ok: case-without-locale
                return text.toLowerCase();
            default:
                return text;
        }
    }
}
