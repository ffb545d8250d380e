id: bigdecimal-from-double
tier: advice
category: correctness
message: >-
  `new BigDecimal(double)` keeps the binary rounding error, so 0.1 becomes 0.1000000000000000055… and later sums and
  comparisons are off. Use `BigDecimal.valueOf`, or pass the number as a string.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/math/BigDecimal.html#%3Cinit%3E(double)
suppressed-by:
  - BigDecimalLiteralDouble
  - UnpredictableBigDecimalConstructorCall
  - java:S2111
  - DMI_BIGDECIMAL_CONSTRUCTED_FROM_DOUBLE
  - PMD.AvoidDecimalLiteralsInBigDecimalConstructor
meaning: >-
  Fires when `new BigDecimal` gets a `double` and nothing else. It stays quiet when `setScale` is called on the
  result.
when-to-disable: >-
  Leave it off in numerical code that wants the exact binary value.
# Only the author knows whether the exact binary value is meant.
offer-edits: false
