package com.example.errors;

class Errors {
    void unreachable(int kind) {
        if (kind > 3) {
            // ruleid: exception-not-thrown as error
            new AssertionError(kind);
        }
    }

    static void missing() {
        // ruleid: exception-not-thrown as error
        new AssertionError("Not built yet");
    }

    Error made() {
        // ok: exception-not-thrown as error
        return new AssertionError("Not built yet");
    }
}
