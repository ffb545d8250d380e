package com.example.conforming;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class Conforming {
    Mono<String> returned(Mono<String> user) {
        // ok: ignored-publisher
        return user.map(String::trim);
    }

    void subscribed(Flux<String> events, Consumer<String> log) {
        // ok: ignored-publisher
        events.doOnNext(log).subscribe();
    }

    void optional(Optional<String> user, List<String> names) {
        // ok: ignored-publisher
        user.map(names::add);
    }
}
