id: jump-in-finally
tier: advice
category: error-handling
message: >-
  If the `try` block has already failed, throwing from `finally` replaces that exception, and the first failure is
  lost. Log this one, attach it with `addSuppressed`, or use try-with-resources, which does so.
links:
  - https://docs.oracle.com/javase/specs/jls/se21/html/jls-14.html#jls-14.20.2
suppressed-by:
  - Finally
  - ThrowFromFinallyBlock
  - java:S1163
  - java:S1143
  - PMD.DoNotThrowExceptionInFinally
meaning: >-
  Fires on a `throw` of an exception inside a `finally` block. A `return` there is left alone.
when-to-disable: >-
  A `finally` block is flagged even when a handler has logged the first failure. Leave the rule off if yours do that.
