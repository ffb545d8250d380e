id: abs-of-hash
tier: default
category: correctness
message: >-
  `Math.abs(Integer.MIN_VALUE)` is still negative, so one hash in four billion gives a negative index here. Take the
  remainder first, as in `Math.abs(hash % n)`, which keeps every other key where it was.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Math.html#abs(int)
suppressed-by:
  - RV_ABSOLUTE_VALUE_OF_HASHCODE
  - MathAbsoluteNegative
  - java:S2676
meaning: >-
  Fires on `Math.abs` of a `hashCode()` whose result goes into `%`, unless the remainder is compared with 0 or made
  positive again.
when-to-disable: >-
  Your moduli are all powers of two, for which the remainder is zero.
