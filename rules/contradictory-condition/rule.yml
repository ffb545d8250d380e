id: contradictory-condition
tier: default
category: correctness
message: >-
  This call runs only when its receiver is null, so it throws `NullPointerException` whenever it is reached. The test
  is probably inverted, or has `||` for `&&`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/NullPointerException.html
suppressed-by:
  - java:S2259
  - NP_ALWAYS_NULL
  - ConstantValue
  - PMD.BrokenNullCheck
meaning: >-
  Fires on a common call, such as `isEmpty`, `equals` or `size`, on the side of an `&&` or `||` that runs only when
  its receiver is null.
when-to-disable: >-
  There is no reason to, unless a call in between assigns the field that was tested.
