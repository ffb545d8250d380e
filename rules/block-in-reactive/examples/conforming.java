package com.example.pages;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class Waits {
    Mono<Long> chained(Mono<String> user, Mono<Long> quota) {
        return user.flatMap(name -> {
            // ruleid: block-in-reactive
            Long limit = quota.block();
            return Mono.just(limit);
        });
    }

    Flux<String> audited(Flux<String> pages, Mono<Void> audit) {
        return pages.doOnNext(page -> {
            // ruleid: block-in-reactive
            audit.block();
        });
    }

    String now(Mono<String> title) {
        // ok: block-in-reactive
        return title.block();
    }

    Integer length(Mono<String> title) {
        // ok: block-in-reactive
        return title.map(text -> text.length()).block();
    }

    Optional<String> perhaps(Optional<String> id, Mono<String> title) {
        // ok: block-in-reactive
        return id.map(each -> title.block());
    }

    long count(List<Mono<Boolean>> checks) {
        // ok: block-in-reactive
        return checks.stream().filter(check -> check.block()).count();
    }

    Callable<String> later(Mono<String> title) {
        // ok: block-in-reactive
        return () -> title.block();
    }

    Mono<String> elsewhere(Mono<String> title) {
        // ok: block-in-reactive
        return Mono.fromCallable(() -> title.block()).subscribeOn(Schedulers.boundedElastic());
    }
}
