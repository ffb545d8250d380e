package com.example.orders;

class Order {
    private long id;

    Long key() {
        return Long.valueOf(id);
    }
}
