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
  - ThrowInsideCatchBlockWhichIgnoresCaughtException
meaning: >-
  Fires on a new exception in a handler of `Exception`, `Throwable`, `IOException`, `SQLException` or
  `ExecutionException` that hands on at most the message of the one it caught. It stays quiet when the new type is not
  known to take a cause or refuses a request, as `IllegalArgumentException` and errors of validation or authentication
  do, when the `try` only parses a value, and when the handler has a comment.
when-to-disable: >-
  Your exceptions cross a boundary where causes must not be exposed.
