package com.example.forum;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedList;

class CommentFeed {
    private final LinkedList<Comment> comments = new LinkedList<>();
    private String nextPage;

    void append(JsonObject page) {
        JsonArray items = page.getAsJsonArray("items");
        for (int i = 0; i < items.size(); i++) {
            Comment comment = new Gson().fromJson(items.get(i), Comment.class);
            comments.add(comment);
        }
        nextPage = page.get("next").getAsString();
    }
}
