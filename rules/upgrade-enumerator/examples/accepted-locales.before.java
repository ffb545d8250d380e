package com.example.i18n;

import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import org.apache.catalina.util.Enumerator;

final class AcceptedLocales {
    static Locale negotiate(List<Locale> accepted, Translations translations) {
        if (accepted.isEmpty()) {
            return Locale.getDefault();
        }
        Enumeration<Locale> candidates = new Enumerator<Locale>(accepted.iterator());
        return translations.bestOf(candidates);
    }
}
