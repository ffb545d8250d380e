id: use-remove-if
tier: default
message: >-
  This loop only removes the elements that meet a condition, and on an `ArrayList` each removal shifts all the rest.
  `removeIf` says the same in one line, and makes a single pass.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Collection.html#removeIf(java.util.function.Predicate)
meaning: >-
  Fires when a loop over the iterator of a collection or of a map's view does nothing but call `remove()` under a
  condition. It stays quiet when the loop has any other effect or stops early, and when the removal is unconditional.
when-to-disable: >-
  Turn it off for code that must run below Java 8 or Android API level 24, which have no `removeIf`.
