id: executor-graceful-shutdown
tier: advice
category: concurrency
message: >-
  `shutdownNow()` interrupts running tasks and drops queued ones, so work in progress is lost. Call `shutdown()`, wait
  with `awaitTermination`, and use `shutdownNow()` only if the time runs out.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ExecutorService.html#shutdownNow()
meaning: >-
  Fires on `shutdownNow()` of an `ExecutorService`. It stays quiet when the same method calls `awaitTermination` or
  `invokeAll` on that executor.
when-to-disable: >-
  Most such calls are deliberate: pollers, timers and cancelled work have nothing worth finishing. Leave the rule off
  unless your executors run tasks that must not be cut short.
