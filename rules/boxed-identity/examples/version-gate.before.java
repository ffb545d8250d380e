package com.example.version;

class VersionGate {
    private Integer current;

    public void require(Integer expected) {
        if (current != expected) {
            throw new IllegalStateException("Stale version");
        }
    }
}
