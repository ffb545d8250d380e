id: null-optional
tier: default
category: correctness
message: >-
  Callers of a method that returns `Optional` do not test for `null`, so this ends in a `NullPointerException`. Return
  `Optional.empty()`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Optional.html
suppressed-by:
  - java:S2789
  - OptionalAssignedToNull
  - NP_OPTIONAL_RETURN_NULL
  - NullOptional
meaning: >-
  Fires on `return null` in a method whose return type is `Optional`, unless it is `@Nullable`.
when-to-disable: >-
  Your code uses a null `Optional` as a third state.
