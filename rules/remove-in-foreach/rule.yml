id: remove-in-foreach
tier: advice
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
  The rule can mistake a loop that ends after the change for one that goes on.
