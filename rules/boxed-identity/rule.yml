id: boxed-identity
tier: default
category: correctness
message: >-
  Both sides are boxed numbers, so this compares references: equal values match when they are small and cached, and
  stop matching above 127. Compare them with `Objects.equals`.
links:
  - https://errorprone.info/bugpattern/BoxedPrimitiveEquality
suppressed-by:
  - BoxedPrimitiveEquality
  - NumberEquality
  - java:S4973
  - RC_REF_COMPARISON
meaning: >-
  Fires on `==` and `!=` when both sides are known to be boxed numbers, unless `equals` is also asked.
when-to-disable: >-
  You compare boxes by identity on purpose, for example against a sentinel.
