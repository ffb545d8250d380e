package com.example.conforming;

import java.util.List;
import java.util.Optional;
import java.util.Properties;

class Conforming {
    String constant(Optional<String> name) {
        // ok: eager-or-else
        return name.orElse("guest");
    }

    String read(Optional<String> name, Properties defaults) {
        // ok: eager-or-else
        return name.orElse(defaults.getProperty("name"));
    }

    List<String> factory(Optional<List<String>> names) {
        // ok: eager-or-else
        return names.orElse(List.of());
    }
}
