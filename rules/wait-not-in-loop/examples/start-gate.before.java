package com.example.start;

class StartGate {
    private final Object monitor = new Object();
    private boolean open;

    public void pass() throws InterruptedException {
        synchronized (monitor) {
            if (!open) {
                monitor.wait();
            }
        }
    }
}
