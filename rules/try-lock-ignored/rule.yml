id: try-lock-ignored
tier: default
category: concurrency
message: >-
  This attempt can fail, and says so only in its result, so the code that follows may run without the lock or permit.
  Test the result, or use the call that waits.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/locks/Lock.html#tryLock()
suppressed-by:
  - java:S899
  - ResultOfMethodCallIgnored
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
meaning: >-
  Fires when the result of `Lock.tryLock` or of an untimed `Semaphore.tryAcquire` is dropped. A timed `tryAcquire` is
  often a wait for a signal, and is left alone.
when-to-disable: >-
  You use semaphores as timed signals, where either outcome is fine.
