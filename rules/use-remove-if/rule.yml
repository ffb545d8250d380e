id: use-remove-if
tier: advice
category: style
message: >-
  This loop only removes the elements that meet a condition, and a reader has to follow the iterator to see that.
  `removeIf` says the same in one line; for a map, call it on `entrySet()`, `keySet()` or `values()`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Collection.html#removeIf(java.util.function.Predicate)
suppressed-by:
  - Java8CollectionRemoveIf
meaning: >-
  Fires when a loop over the iterator of a collection or of a map's view does nothing but call `remove()` under a
  condition. It stays quiet when the loop has any other effect or stops early, and when the removal is unconditional.
when-to-disable: >-
  Your team finds such loops as clear as `removeIf`, or the code must run below Java 8 or Android API level 24.
