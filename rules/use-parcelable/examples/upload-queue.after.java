package com.example.photos;

import android.content.Intent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

class UploadQueue {
    private final Deque<Photo> waiting = new ArrayDeque<>();
    private Intent request;

    void enqueue() {
        if (request.hasExtra("photos")) {
            List<Photo> photos = request.getParcelableArrayListExtra("photos", Photo.class);
            waiting.addAll(photos);
        }
    }
}
