id: use-guava-hashmap
tier: advice
category: performance
message: >-
  The argument of `new HashMap<>(n)` is a capacity, not a number of entries: the map resizes once it is three quarters
  full, so it may still rehash during this loop. Use `HashMap.newHashMap(n)` (Java 19) or Guava's
  `Maps.newHashMapWithExpectedSize(n)`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/HashMap.html#newHashMap(int)
  - https://guava.dev/releases/33.0.0-jre/api/docs/com/google/common/collect/Maps.html#newHashMapWithExpectedSize(int)
suppressed-by:
  - java:S6485
meaning: >-
  Fires when a `HashMap` is created with the `size()` of a collection or map as its capacity, and a loop over that
  source then puts into it. It stays quiet when the capacity is scaled for the load factor or left out, and for the
  copy constructor.
when-to-disable: >-
  The cost is at most one resize. Turn it off if that does not matter to you, or if you have neither Java 19 nor
  Guava.
