package com.example.lobby;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Lobby {
    private final Map<String, Player> players = new HashMap<>();

    List<Player> everyone() {
        return new ArrayList<>(players.values());
    }
}
