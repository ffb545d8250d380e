package com.example.violating;

import java.util.List;

class Violating {
    private String title;
    private int pages;
    private List<String> authors;

    Violating(String name) {
        // ruleid: self-assignment
        this.title = title;
    }

    public void setPages(int count) {
        // ruleid: self-assignment
        this.pages = pages;
    }

    void copy(Violating other) {
        if (other != null) {
            // ruleid: self-assignment
            authors = this.authors;
        }
    }
}
