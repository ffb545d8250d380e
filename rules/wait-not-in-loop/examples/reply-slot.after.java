package com.example.reply;

class ReplySlot {
    private String reply;

    synchronized String take() throws InterruptedException {
        while (reply == null) {
            wait();
        }
        return reply;
    }
}
