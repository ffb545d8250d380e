id: mutate-unmodifiable
tier: default
category: correctness
message: >-
  This collection is unmodifiable, so the call throws `UnsupportedOperationException`. Copy it into a mutable one
  first, as in `new ArrayList<>(…)`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/List.html#unmodifiable
suppressed-by:
  - ImmutableModification
meaning: >-
  Fires on `add`, `addAll`, `remove`, `put` or `putAll` of a collection or map that on every path comes from
  `List.of`, `Set.of`, `Map.of`, `Arrays.asList` or a factory of `Collections`.
when-to-disable: >-
  There is no reason to, outside tests that expect the exception.
