package com.example.violating;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;

class Violating {
    Mono<String> name(Mono<String> user) {
        // ruleid: ignored-publisher
        user.map(String::trim);
        return user;
    }

    public void audit(Flux<String> events, Consumer<String> log, Function<String, Mono<Long>> store) {
        // ruleid: ignored-publisher
        events.doOnNext(log);
        // ruleid: ignored-publisher
        events.filter(String::isEmpty);
        // ruleid: ignored-publisher
        events.flatMap(store);
    }

    static void guard(Mono<Integer> reply, Mono<Integer> fallback, Consumer<Throwable> log) {
        // ruleid: ignored-publisher
        reply.doOnError(log);
        // ruleid: ignored-publisher
        reply.switchIfEmpty(fallback);
        // ruleid: ignored-publisher
        reply.then();
        // ruleid: ignored-publisher
        reply.timeout(Duration.ofSeconds(5));
        // ruleid: ignored-publisher
        reply.onErrorResume(e -> fallback);
    }

    void finish(Mono<String> reply, Flux<String> rows, Consumer<String> log, Scheduler workers) {
        // ruleid: ignored-publisher
        reply.doOnSuccess(log);
        // ruleid: ignored-publisher
        reply.subscribeOn(workers);
        // ruleid: ignored-publisher
        rows.publishOn(workers);
        // ruleid: ignored-publisher
        rows.collectList();
        // ruleid: ignored-publisher
        reply.retry(3);
        // ruleid: ignored-publisher
        reply.thenReturn(1);
        // ruleid: ignored-publisher
        rows.onErrorReturn("");
    }
}
