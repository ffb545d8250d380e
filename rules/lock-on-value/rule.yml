id: lock-on-value
tier: advice
category: concurrency
message: >-
  A boxed value is a poor monitor: unrelated code shares the cached instances, and each new value is another object,
  so threads end up holding different locks. Synchronize on a `private final Object`.
links:
  - https://errorprone.info/bugpattern/LockOnBoxedPrimitive
suppressed-by:
  - LockOnBoxedPrimitive
  - java:S1860
  - DL_SYNCHRONIZATION_ON_BOXED_PRIMITIVE
  - DL_SYNCHRONIZATION_ON_BOOLEAN
meaning: >-
  Fires on `synchronized` on a field of type `Integer`, `Long` or `Boolean`.
when-to-disable: >-
  There is no reason to, unless each such field holds an object of its own and is never assigned again.
