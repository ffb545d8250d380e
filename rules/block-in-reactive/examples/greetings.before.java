package com.example.greetings;

import reactor.core.publisher.Mono;

class Greetings {
    Mono<String> greet(Mono<String> user, Mono<String> greeting) {
        return user.map(name -> greeting.block() + name);
    }
}
