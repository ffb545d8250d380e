package com.example.chat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

class ChatRooms {
    private final Map<Long, List<String>> members = new ConcurrentHashMap<>();

    void join(long room, List<String> users) {
        for (String user : users) {
            members.computeIfAbsent(room, id -> new CopyOnWriteArrayList<>()).add(user);
        }
    }
}
