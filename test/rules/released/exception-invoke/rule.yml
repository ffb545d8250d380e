id: exception-invoke
tier: advice
message: >-
  `Method.invoke` wraps whatever the called method throws in an `InvocationTargetException`, so this handler reports
  the wrapper and buries the real failure. Catch that exception and work with its `getCause()`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/reflect/InvocationTargetException.html
meaning: >-
  Fires when `Method.invoke` is in a `try` whose handler for `InvocationTargetException`, or for a supertype, does not
  unwrap it. It stays quiet when that handler calls `getCause()` or `getTargetException()`, and when nothing in the
  method catches the exception.
when-to-disable: >-
  Most findings are broad handlers that log or fall back on purpose, as when probing for an optional API. Leave the
  rule off unless the invoked methods are application code whose failures matter.
