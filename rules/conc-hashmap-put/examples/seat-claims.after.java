package com.example.booking;

import java.util.concurrent.ConcurrentHashMap;

final class SeatClaims {
    interface Passenger {
        void confirm(int seat);
    }

    static boolean claim(ConcurrentHashMap<Integer, Passenger> seats, int seat, Passenger passenger) {
        if (seats.putIfAbsent(seat, passenger) != null) {
            return false;
        }
        passenger.confirm(seat);
        return true;
    }
}
