id: conc-hashmap-put
tier: default
message: >-
  Another thread can add this key between `containsKey` and `put`, and its value is then overwritten. Use
  `putIfAbsent` or `computeIfAbsent`, which test and insert in one atomic step.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ConcurrentMap.html#putIfAbsent(K,V)
meaning: >-
  Fires when `put` on a `ConcurrentMap` runs only if `containsKey` was false for the same map and key. It stays quiet
  when the file does not show the map to be concurrent, and when one `synchronized` block or method holds both calls.
when-to-disable: >-
  The race is harmless in a cache whose values are interchangeable, and in start-up code that runs on one thread. Many
  findings are of those kinds; turn the rule off if nearly all of yours are.
