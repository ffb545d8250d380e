package com.example.mesh;

import java.net.InetAddress;
import java.util.HashSet;
import java.util.Set;

class Peers {
    private Set<InetAddress> discovered;
    private Set<InetAddress> banned;

    Set<InetAddress> candidates() {
        Set<InetAddress> peers = new HashSet<>(discovered);
        peers.removeIf(peer -> peer.isLoopbackAddress() || banned.contains(peer));
        return peers;
    }
}
