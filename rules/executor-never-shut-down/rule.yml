id: executor-never-shut-down
tier: default
category: resources
message: >-
  This pool is never shut down, so each call leaves its threads behind, and they keep the JVM from exiting. Call
  `shutdown()` in a `finally` block, or share one pool.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ExecutorService.html#shutdown()
suppressed-by:
  - java:S2095
  - HES_LOCAL_EXECUTOR_SERVICE
meaning: >-
  Fires on a fixed or single-thread pool that an ordinary method creates, gives work to and neither shuts down,
  returns nor stores.
when-to-disable: >-
  Such methods run once, and their pools are meant to live as long as the process.
