id: pool-maximum-unreachable
tier: default
category: concurrency
message: >-
  A pool grows past its core size only when its queue is full, and this queue is unbounded, so the maximum size has no
  effect and tasks pile up instead. Bound the queue, or make the core size the size that you want.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/concurrent/ThreadPoolExecutor.html
suppressed-by:
  - ErroneousThreadPoolConstructorChecker
meaning: >-
  Fires on a `ThreadPoolExecutor` whose core and maximum sizes are different expressions and whose queue is a
  `LinkedBlockingQueue` or `LinkedBlockingDeque` created in the method without a capacity. A core size of 0 is left
  alone.
when-to-disable: >-
  You change the core size at run time, and the maximum only leaves room for that.
