id: eager-or-else
tier: default
category: correctness
message: >-
  The argument of `orElse` is evaluated even when the value is present, so this write happens every time. Use
  `orElseGet` with a lambda.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Optional.html#orElseGet(java.util.function.Supplier)
meaning: >-
  Fires when the argument of `Optional.orElse` is the result of a Spring Data repository's `save` or `saveAndFlush`.
when-to-disable: >-
  You want the entity saved whether or not a value is present.
