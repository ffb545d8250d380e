package com.example.conforming;

class Conforming {
    String json(String name) {
        // ok: format-arguments
        return String.format("%s = {}", name);
    }

    String surplus(String name, int age) {
        // ok: format-arguments
        return String.format("Hello %s", name, age);
    }
}
