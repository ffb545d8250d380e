package com.example.age;

class AgeCheck {
    void check(int age) {
        if (age < 0) {
            new IllegalArgumentException("Negative age");
        }
    }
}
