id: block-in-reactive
tier: advice
category: concurrency
message: >-
  `block()` inside an operator holds up the thread that delivers the signals, and throws `IllegalStateException` on
  Reactor's non-blocking threads. Chain the `Mono` with `flatMap`, `concatMap` or `filterWhen` instead.
links:
  - https://projectreactor.io/docs/core/release/api/reactor/core/publisher/Mono.html
suppressed-by:
  - BlockingMethodInNonBlockingContext
meaning: >-
  Fires on `Mono.block()` in a lambda of a method that returns a `Mono` or `Flux`. It stays quiet in a `Callable`,
  such as that of `Mono.fromCallable`, and outside lambdas.
when-to-disable: >-
  The rule does not see schedulers. Leave it off if your operators run on `boundedElastic`, where blocking is allowed.
# The method's callers must change too.
offer-edits: false
