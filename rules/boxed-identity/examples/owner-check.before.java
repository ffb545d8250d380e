package com.example.owner;

class OwnerCheck {
    boolean owns(Long user, Long owner) {
        return user == owner;
    }
}
