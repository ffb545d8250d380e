package com.example.conforming;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

class Conforming {
    String used(String name) {
        // ok: ignored-pure-result
        return name.trim();
    }

    BigDecimal sum(BigDecimal a, BigDecimal b) {
        // ok: ignored-pure-result
        return a.add(b);
    }

    LocalDate due(LocalDate day) {
        // ok: ignored-pure-result
        return day.plusDays(1);
    }

    void mutators(List<String> names, Map<String, String> tags, StringBuilder text) {
        // ok: ignored-pure-result
        names.add("a");
        // ok: ignored-pure-result
        tags.replace("a", "b");
        // ok: ignored-pure-result
        names.replaceAll(String::trim);
        // ok: ignored-pure-result
        text.replace(0, 1, "b");
    }

    void effect(Optional<String> name, List<String> names) {
        // ok: ignored-pure-result
        name.map(names::add);
    }
}
