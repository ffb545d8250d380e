id: ignored-pure-result
tier: default
category: correctness
message: >-
  This call leaves its receiver as it was and only returns something new, so the statement has no effect. Assign the
  result, or end the stream with an operation such as `forEach`.
links:
  - https://errorprone.info/bugpattern/ReturnValueIgnored
suppressed-by:
  - ReturnValueIgnored
  - ResultOfMethodCallIgnored
  - java:S2201
  - RV_RETURN_VALUE_IGNORED
  - PMD.UselessOperationOnImmutable
meaning: >-
  Fires when the result of a common copying method of `String`, `BigDecimal` or a `java.time` type is dropped, or a
  stream ends on a lazy step such as `map` or `filter`.
when-to-disable: >-
  You make such calls only for the exceptions that they throw.
