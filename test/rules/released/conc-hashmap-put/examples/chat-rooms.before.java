package com.example.chat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

class ChatRooms {
    private final Map<Long, List<String>> members = new ConcurrentHashMap<>();

    void join(long room, List<String> users) {
        for (String user : users) {
            if (!members.containsKey(room)) {
                members.put(room, new CopyOnWriteArrayList<>());
            }
            members.get(room).add(user);
        }
    }
}
