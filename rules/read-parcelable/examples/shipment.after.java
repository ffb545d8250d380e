package com.example.shipping;

import android.os.Parcel;

class Shipment {
    private final Address destination;

    Shipment(Parcel in) {
        destination = in.readParcelable(Address.class.getClassLoader(), Address.class);
    }
}
