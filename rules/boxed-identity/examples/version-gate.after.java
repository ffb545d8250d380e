package com.example.version;

import java.util.Objects;

class VersionGate {
    private Integer current;

    public void require(Integer expected) {
        if (!Objects.equals(current, expected)) {
            throw new IllegalStateException("Stale version");
        }
    }
}
