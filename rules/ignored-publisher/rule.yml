id: ignored-publisher
tier: default
category: correctness
message: >-
  This call changes nothing: it returns a new publisher or client, and that is dropped, so what it sets up never
  happens. Return or assign the result, chain it into the pipeline, or subscribe to it.
links:
  - https://projectreactor.io/docs/core/release/reference/faq.html
suppressed-by:
  - ReactiveStreamsUnusedPublisher
  - CheckReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when the result of a common Reactor or RxJava 3 operator is dropped, or the copy that a setter of Reactor
  Netty's `HttpClient` returns.
when-to-disable: >-
  There is no reason to, outside tests of Reactor's own argument checks.
