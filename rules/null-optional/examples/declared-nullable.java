package com.example.declarednullable;

import java.util.Optional;
import javax.annotation.Nullable;

class DeclaredNullable {
    @Nullable
    Optional<String> cached() {
        // ok: null-optional because annotated
        return null;
    }
}
