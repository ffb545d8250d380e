id: unlock-in-finally
tier: advice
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
  Fires on `lock()` when the method later unlocks the same lock, but not in a `finally` block.
when-to-disable: >-
  The rule cannot tell a section that only assigns fields from one that can throw. Leave it off if yours are mostly of
  the first kind.
