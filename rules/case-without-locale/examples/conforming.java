package com.example.tickets;

import java.time.Month;
import java.util.List;

class Headings {
    enum Channel { mail, chat }

    Channel channel(String name) {
        // ruleid: case-without-locale
        return Channel.valueOf(name.toLowerCase());
    }

    String heading(String title) {
        // ok: case-without-locale
        return title.toUpperCase();
    }

    void shout(String text, List<String> lines) {
        // ok: case-without-locale
        lines.add(text.toUpperCase());
    }

    Month month(String name, List<String> log) {
        // ok: case-without-locale
        log.add(name.toLowerCase());
        return Month.valueOf(name);
    }

    Boolean flag(String word) {
        // ok: case-without-locale
        return Boolean.valueOf(word.toLowerCase());
    }

    String caption(String word) {
        // ok: case-without-locale
        return String.valueOf(word.toUpperCase());
    }
}
