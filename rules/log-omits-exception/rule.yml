id: log-omits-exception
tier: default
category: error-handling
message: >-
  This error is logged without the exception that caused it, so the log will show that something failed but not what
  or where. Pass the exception as the last argument.
links:
  - https://www.slf4j.org/faq.html#paramException
suppressed-by:
  - java:S1166
meaning: >-
  Fires on a logger's `error` call in a handler of `Exception` or `Throwable` that never uses its exception and does
  not throw. It stays quiet when the `try` only parses a value, and when the handler has a comment.
when-to-disable: >-
  The exceptions may hold secrets that must stay out of the log.
