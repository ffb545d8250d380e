id: ignored-publisher
tier: default
category: correctness
message: >-
  A `Mono` or `Flux` does nothing until it is subscribed to, and its operators return a new one, so the work of this
  statement never happens. Return the result, chain it into the pipeline, or subscribe to it.
links:
  - https://projectreactor.io/docs/core/release/reference/faq.html
suppressed-by:
  - ReactiveStreamsUnusedPublisher
  - CheckReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when the `Mono` or `Flux` that a common Reactor operator returns is dropped.
when-to-disable: >-
  There is no reason to, outside tests of Reactor's own argument checks.
