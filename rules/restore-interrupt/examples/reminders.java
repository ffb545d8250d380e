package com.example.reminders;

class Reminders {
    void backOff(long millis) {
        try {
            Thread.sleep(millis);
            // ruleid: restore-interrupt
        } catch (InterruptedException e) {
            // TODO handle this
            e.printStackTrace();
        }
    }
}
