package com.example.tables;

class Alignment {
    enum Side { left, middle, right }

    Side of(String attribute) {
        return Side.valueOf(attribute.toLowerCase());
    }
}
