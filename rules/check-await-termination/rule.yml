id: check-await-termination
tier: advice
category: concurrency
message: >-
  `awaitTermination` returns `false` when the time runs out, and this code then carries on while tasks are still
  running. Test the result, and on `false` wait longer, cancel what is left, or report that the tasks have not ended.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ExecutorService.html#awaitTermination(long,java.util.concurrent.TimeUnit)
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `awaitTermination` on an `ExecutorService`. It stays quiet when the method
  reads `isTerminated()` of the same executor.
when-to-disable: >-
  Best-effort waits just before the process exits, and waits so long that they never run out, are flagged too. Turn
  the rule off if most of yours are like that.
