id: unlock-in-finally
tier: default
category: concurrency
message: >-
  If the code after this call throws, the lock is never released and every other thread that needs it blocks for good.
  Follow `lock()` with a `try` whose `finally` unlocks.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/locks/Lock.html
suppressed-by:
  - java:S2222
  - UL_UNRELEASED_LOCK_EXCEPTION_PATH
  - LockAcquiredButNotSafelyReleased
meaning: >-
  Fires on `lock()` when the unlock is not in a `finally` block, and a `throw`, a call that declares an exception, or
  a method of the project lies between. Assignments, getters, collection calls and logging do not count.
when-to-disable: >-
  Your methods under a lock cannot fail, or a failure ends the process.
