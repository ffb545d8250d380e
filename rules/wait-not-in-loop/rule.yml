id: wait-not-in-loop
tier: default
category: concurrency
message: >-
  `wait()` can return before the condition holds, through a spurious wake-up or because another thread got there
  first, and the code then carries on as if it did. Test the condition in a `while` loop, inside the monitor.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Object.html#wait(long,int)
suppressed-by:
  - WaitNotInLoop
  - java:S2274
  - WA_NOT_IN_LOOP
meaning: >-
  Fires on an `Object.wait` that depends on an `if` and is in no loop, when it is untimed or the test lies outside the
  monitor.
when-to-disable: >-
  The callers of these methods loop until the condition holds.
