package com.example.age;

class AgeCheck {
    void check(int age) {
        if (age < 0) {
            throw new IllegalArgumentException("Negative age");
        }
    }
}
