package com.example.catalog;

import com.example.util.Enumerator;
import java.util.Collection;
import java.util.Enumeration;

class Catalog {
    Enumeration<String> titles(Collection<String> titles) {
        // ok: upgrade-enumerator
        return new Enumerator<>(titles);
    }
}
