id: string-identity
tier: default
category: correctness
message: >-
  This compares references, so a string that was read or built at run time does not match the literal even when its
  text does. Compare with `equals`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/String.html#equals(java.lang.Object)
suppressed-by:
  - java:S4973
  - StringEquality
  - ES_COMPARING_STRINGS_WITH_EQ
  - PMD.UseEqualsToCompareStrings
  - ReferenceEquality
meaning: >-
  Fires on `==` and `!=` between a value and a string literal, unless `equals` is also asked about that literal.
when-to-disable: >-
  Your strings are interned, as the names that some XML parsers give are.
