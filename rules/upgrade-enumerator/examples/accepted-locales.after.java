package com.example.i18n;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;

final class AcceptedLocales {
    static Locale negotiate(List<Locale> accepted, Translations translations) {
        if (accepted.isEmpty()) {
            return Locale.getDefault();
        }
        Enumeration<Locale> candidates = Collections.enumeration(accepted);
        return translations.bestOf(candidates);
    }
}
