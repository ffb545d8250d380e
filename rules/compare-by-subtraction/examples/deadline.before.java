package com.example.jobs;

class Deadline implements Comparable<Deadline> {
    private long dueMillis;

    @Override
    public int compareTo(Deadline other) {
        return (int) (dueMillis - other.dueMillis);
    }
}
