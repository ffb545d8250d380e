id: wrapping-exception
tier: advice
category: error-handling
message: >-
  The invoked method may have thrown an unchecked exception, and wrapping it again hides its type from callers that
  would catch it. Rethrow a `RuntimeException` or `Error` as it is, and wrap only checked causes.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/reflect/InvocationTargetException.html#getCause()
meaning: >-
  Fires when a new unchecked exception wraps `getCause()` or `getTargetException()` of a caught
  `InvocationTargetException`. It stays quiet when the cause is first tested with `instanceof` or passed to
  `throwIfUnchecked`.
when-to-disable: >-
  Turn it off if your API promises one exception type for every failure, or if the wrapper's message adds context that
  you need.
