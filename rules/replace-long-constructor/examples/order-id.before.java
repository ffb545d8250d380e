package com.example.orders;

class Order {
    private long id;

    Long key() {
        return new Long(id);
    }
}
