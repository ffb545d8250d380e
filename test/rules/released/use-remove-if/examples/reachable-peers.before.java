package com.example.mesh;

import java.net.InetAddress;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

class Peers {
    private Set<InetAddress> discovered;
    private Set<InetAddress> banned;

    Set<InetAddress> candidates() {
        Set<InetAddress> peers = new HashSet<>(discovered);
        Iterator<InetAddress> cursor = peers.iterator();
        while (cursor.hasNext()) {
            InetAddress peer = cursor.next();
            if (peer.isLoopbackAddress() || banned.contains(peer)) {
                cursor.remove();
            }
        }
        return peers;
    }
}
