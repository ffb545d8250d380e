package com.example.quota;

class QuotaCheck {
    private int limit;

    void check(String user) {
        throw new IllegalStateException(String.format("{} is over {}", user, limit));
    }
}
