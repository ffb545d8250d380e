package com.example.violating;

import java.io.File;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.repository.CrudRepository;

class Violating {
    private CrudRepository<Locale, String> locales;

    Locale locale(String tag) {
        Optional<Locale> found = locales.findById(tag);
        // ruleid: eager-or-else
        return found.orElse(locales.save(Locale.forLanguageTag(tag)));
    }

    public static void currency(Optional<Currency> known, JpaRepository<Currency, String> currencies, Currency euro, List<Currency> all) {
        // ruleid: eager-or-else
        Currency stored = known.orElse(currencies.saveAndFlush(euro));
        all.add(stored);
    }

    boolean draft(Optional<File> cached, CrudRepository<File, Long> drafts, File blank) {
        // ruleid: eager-or-else
        File draft = cached.orElse(drafts.save(blank));
        return draft.exists();
    }
}
