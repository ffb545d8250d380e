id: conc-hashmap-put
tier: advice
category: concurrency
message: >-
  Another thread can add this key between the test and `put`, and its value is then overwritten. Use `putIfAbsent` or
  `computeIfAbsent`, which test and insert in one atomic step.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ConcurrentMap.html#putIfAbsent(K,V)
suppressed-by:
  - AT_OPERATION_SEQUENCE_ON_CONCURRENT_ABSTRACTION
meaning: >-
  Fires when `put` on a `ConcurrentMap` runs only if `containsKey` was false, or `get` gave `null`, for the same map
  and key. It stays quiet when the map is not known to be concurrent, and when both calls are made under
  `synchronized` or a `Lock`, be it the callers'.
when-to-disable: >-
  The race is harmless in a cache whose values are interchangeable, and in start-up code that runs on one thread. Many
  findings are of those kinds; turn the rule off if nearly all of yours are.
