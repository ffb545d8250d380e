id: future-dropped
tier: advice
category: concurrency
message: >-
  `submit` keeps whatever the task throws inside the `Future`, and nobody reads this one, so a failure leaves no
  trace. Keep the future and check it, catch inside the task, or call `execute`, which reports to the thread's
  handler.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ExecutorService.html#submit(java.lang.Runnable)
suppressed-by:
  - FutureReturnValueIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
meaning: >-
  Fires when nothing reads the result of `ExecutorService.submit`, and the task is a lambda or method reference with
  no `catch`. Tasks that come from elsewhere are left alone.
when-to-disable: >-
  A task is flagged even when the method that it calls catches everything. Leave the rule off if yours are written
  that way.
