id: log-drops-throwable
tier: advice
category: error-handling
message: >-
  This handler catches every kind of failure but logs only the message, which is often `null` and never says where it
  happened. Pass the exception as the last argument, so that its type and stack trace are logged.
links:
  - https://www.slf4j.org/faq.html#paramException
suppressed-by:
  - java:S1166
meaning: >-
  Fires when a handler of `Exception`, `RuntimeException` or `Throwable` logs the exception's message at error level,
  and does nothing else with the exception. It stays quiet for narrower handlers, lower levels, `main` and
  initializers.
when-to-disable: >-
  Failures that are expected, such as bad input or an attempt that will be repeated, look the same. Leave it off if
  you omit their stack traces on purpose.
