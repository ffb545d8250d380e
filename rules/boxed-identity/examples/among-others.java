package com.example.amongothers;

class AmongOthers {
    private Integer retries;
    private String name;

    boolean isLike(AmongOthers other) {
        // ruleid: boxed-identity
        boolean same = retries == other.retries;
        return same && name.equals(other.name);
    }
}
