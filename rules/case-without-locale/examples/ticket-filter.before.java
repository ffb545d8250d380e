package com.example.tickets;

import java.util.Set;

class TicketFilter {
    enum Priority { HIGH, MEDIUM, LOW }

    void include(String word, Set<Priority> wanted) {
        wanted.add(Priority.valueOf(word.trim().toUpperCase()));
    }
}
