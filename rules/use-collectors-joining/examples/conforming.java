package com.example.guests;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

class GuestList {
    private List<String> invited;

    String summary(Stream<String> guests) {
        List<String> names = guests.collect(Collectors.toList());
        // ok: use-collectors-joining
        return names.size() + " guests: " + String.join(", ", names);
    }

    List<String> announce(Stream<String> guests, PrintWriter out) {
        List<String> names = guests.collect(Collectors.toList());
        // ok: use-collectors-joining
        out.println(String.join(" and ", names));
        return names;
    }

    String invite(Stream<String> guests) {
        invited = guests.collect(Collectors.toList());
        // ok: use-collectors-joining
        return String.join(";", invited);
    }

    String unique(Stream<String> guests) {
        // ok: use-collectors-joining
        return String.join(", ", guests.collect(Collectors.toSet()));
    }

    String plain(List<String> names) {
        // ok: use-collectors-joining
        return String.join(", ", names);
    }
}
