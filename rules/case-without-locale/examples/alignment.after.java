package com.example.tables;

import java.util.Locale;

class Alignment {
    enum Side { left, middle, right }

    Side of(String attribute) {
        return Side.valueOf(attribute.toLowerCase(Locale.ROOT));
    }
}
