id: double-checked-without-volatile
tier: default
category: concurrency
message: >-
  The field is read outside this lock but is not `volatile`, so another thread can see the object before its
  construction has finished. Declare the field `volatile`, and assign it only when the object is ready.
links:
  - https://errorprone.info/bugpattern/DoubleCheckedLocking
suppressed-by:
  - DoubleCheckedLocking
  - java:S2168
  - DC_DOUBLECHECK
  - PMD.DoubleCheckedLocking
meaning: >-
  Fires on a `synchronized` block that runs when a field is null and tests it again before it assigns a field, unless
  the field is `volatile`.
when-to-disable: >-
  The objects that you publish this way have only final fields.
