id: unlock-without-holding
tier: default
category: concurrency
message: >-
  If this call fails or is interrupted, the `finally` block unlocks a lock that the thread does not hold, and an
  `IllegalMonitorStateException` replaces the real outcome. Acquire the lock before the `try` whose `finally` releases
  it.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/locks/Lock.html#lockInterruptibly()
suppressed-by:
  - LockNotBeforeTry
meaning: >-
  Fires on `lockInterruptibly()` or `tryLock` inside a `try` whose `finally` unlocks the same lock without a test.
when-to-disable: >-
  Your locks tolerate being released by a thread that does not hold them.
