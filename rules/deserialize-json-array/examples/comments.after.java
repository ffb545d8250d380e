package com.example.forum;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.LinkedList;
import java.util.List;

class CommentFeed {
    private final LinkedList<Comment> comments = new LinkedList<>();
    private String nextPage;

    void append(JsonObject page) {
        JsonArray items = page.getAsJsonArray("items");
        Type listOfComments = new TypeToken<List<Comment>>() {}.getType();
        List<Comment> parsed = new Gson().fromJson(items, listOfComments);
        comments.addAll(parsed);
        nextPage = page.get("next").getAsString();
    }
}
