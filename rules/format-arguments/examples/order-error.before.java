package com.example.order;

class OrderError {
    String missing(long id) {
        return String.format("No order {}", id);
    }
}
