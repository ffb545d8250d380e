id: restore-interrupt
tier: default
category: concurrency
message: >-
  Catching `InterruptedException` clears the thread's interrupt flag, so the caller never learns that it was asked to
  stop, and a shutdown or cancellation can hang. Call `Thread.currentThread().interrupt()` in the handler, or let the
  exception propagate.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Thread.html#interrupt()
suppressed-by:
  - java:S2142
  - InterruptedExceptionSwallowed
meaning: >-
  Fires on a handler that names `InterruptedException` and neither interrupts nor throws. It stays quiet in `main`,
  `run` and a worker's `done`, in loops and lambdas, and when the handler has a comment, says that it ignores the
  interrupt, records a flag, exits or hands the exception to anything but a log.
when-to-disable: >-
  Your code owns its threads and stops them by other means than interruption.
