package com.example.greetings;

import reactor.core.publisher.Mono;

class Greetings {
    Mono<String> greet(Mono<String> user, Mono<String> greeting) {
        return user.flatMap(name -> greeting.map(text -> text + name));
    }
}
