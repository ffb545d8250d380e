id: countdownlatch-await
tier: advice
category: concurrency
message: >-
  `await(timeout, unit)` returns `false` when the time runs out, and this code then carries on as if the awaited work
  were done. Test the result and handle the time-out.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/CountDownLatch.html#await(long,java.util.concurrent.TimeUnit)
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `CountDownLatch.await(timeout, unit)`. It stays quiet for `await()` without a
  time-out, and when the method reads `getCount()` of the same latch.
when-to-disable: >-
  A latch that serves as a sleep that can be cut short, or whose outcome is checked through another variable, is
  flagged too. Tests, where that is most common, are skipped unless you include them.
