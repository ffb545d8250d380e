id: keep-exception-cause
tier: default
category: error-handling
message: >-
  The new exception leaves out the one that was caught, so its stack trace and root cause never reach whoever has to
  diagnose the failure. Pass the caught exception as the cause.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Throwable.html
suppressed-by:
  - java:S1166
  - PMD.PreserveStackTrace
  - UnusedException
meaning: >-
  Fires on a handler of `Exception`, `Throwable`, `IOException`, `SQLException` or `ExecutionException` that creates a
  `RuntimeException`, `IllegalStateException` or `IOException` and hands on at most the message of the one it caught.
  Other new types are left alone, as they may take no cause.
when-to-disable: >-
  Your exceptions cross a boundary where causes must not be exposed.
