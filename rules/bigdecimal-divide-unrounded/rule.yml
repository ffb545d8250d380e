id: bigdecimal-divide-unrounded
tier: default
category: correctness
message: >-
  Without a rounding mode, `divide` throws `ArithmeticException` whenever the quotient has no exact decimal form, as
  with 1 / 3. Pass a scale and a `RoundingMode`, or a `MathContext`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/math/BigDecimal.html#divide(java.math.BigDecimal)
suppressed-by:
  - BigDecimalMethodWithoutRoundingCalled
meaning: >-
  Fires on the one-argument `BigDecimal.divide`, unless the divisor is a constant or a power.
when-to-disable: >-
  Your divisors always give exact quotients, and you want an exception otherwise.
