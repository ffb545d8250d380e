package com.example.orders;

import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class OrderTotals {
    interface Prices {
        Mono<Long> of(String article);
    }

    private Prices prices;

    Flux<Long> of(Flux<String> articles) {
        return articles.concatMap(article -> prices.of(article));
    }
}
