id: remove-in-foreach
tier: default
category: correctness
message: >-
  This changes the collection that the loop is iterating, so the next pass throws `ConcurrentModificationException` or
  skips an element. Use `removeIf` or the iterator's own `remove`, or loop over a copy.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/ConcurrentModificationException.html
suppressed-by:
  - ModifyCollectionInEnhancedForLoop
meaning: >-
  Fires on `add` or `remove` of an `ArrayList`, `LinkedList` or `HashSet` inside a loop over it that can go round
  again.
when-to-disable: >-
  There is no reason to, unless the loop ends by a route that the rule cannot see.
