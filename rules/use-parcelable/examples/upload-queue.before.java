package com.example.photos;

import android.content.Intent;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

class UploadQueue {
    private final Deque<Photo> waiting = new ArrayDeque<>();
    private Intent request;

    void enqueue() {
        if (request.hasExtra("photos")) {
            Serializable extra = request.getSerializableExtra("photos");
            for (Object photo : (List<?>) extra) {
                waiting.add((Photo) photo);
            }
        }
    }
}
