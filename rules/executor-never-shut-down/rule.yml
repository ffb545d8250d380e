id: executor-never-shut-down
tier: default
category: resources
message: >-
  This is never stopped, so each call leaves threads behind, and they can keep the JVM from exiting. Shut the pool
  down or cancel the timer when its work is done, or share one.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ExecutorService.html#shutdown()
suppressed-by:
  - java:S2095
  - HES_LOCAL_EXECUTOR_SERVICE
meaning: >-
  Fires on a fixed pool, or a `Timer` with a one-off task, that a method creates and neither stops, returns, stores
  nor passes on. It stays quiet in constructors and `main`, and for pools in bean factories and start-up methods. A
  single-thread executor stops when it is collected, and is left alone.
when-to-disable: >-
  Such methods run once, and their pools are meant to live as long as the process.
