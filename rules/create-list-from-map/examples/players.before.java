package com.example.lobby;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

class Lobby {
    private final Map<String, Player> players = new HashMap<>();

    List<Player> everyone() {
        return players.values().stream().collect(Collectors.toList());
    }
}
