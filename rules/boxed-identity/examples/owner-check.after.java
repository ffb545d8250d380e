package com.example.owner;

import java.util.Objects;

class OwnerCheck {
    boolean owns(Long user, Long owner) {
        return Objects.equals(user, owner);
    }
}
