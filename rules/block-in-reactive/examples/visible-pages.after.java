package com.example.pages;

import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class VisiblePages {
    Flux<String> among(Flux<String> pages, Mono<Boolean> allowed) {
        Flux<String> visible = pages.filterWhen(page -> allowed);
        return visible.distinct();
    }
}
