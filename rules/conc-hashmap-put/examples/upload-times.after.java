package com.example.uploads;

import java.util.Date;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

class UploadTimes {
    private final ConcurrentMap<String, Date> began = new ConcurrentHashMap<>();

    void begin(String upload, Date now) {
        began.putIfAbsent(upload, now);
    }
}
