package com.example.host;

class HostLabel {
    public static void show(String host, int port) {
        System.out.println(String.format("Listening on %s:{}", host, port));
    }
}
