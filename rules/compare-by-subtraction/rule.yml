id: compare-by-subtraction
tier: advice
category: correctness
message: >-
  Narrowing this difference to `int` can change its sign, so values far apart, such as times 25 days apart in
  milliseconds, sort the wrong way round. Use `Long.compare`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Long.html#compare(long,long)
suppressed-by:
  - BadComparable
  - SubtractionInCompareTo
meaning: >-
  Fires when a method whose name starts with `compare` casts the difference of `long` values, or of values of unknown
  type. It stays quiet for `int` differences, and when only the sign is taken.
when-to-disable: >-
  Leave it off if your values always lie less than two billion apart.
