id: print-stack-trace
tier: advice
category: error-handling
message: >-
  `printStackTrace()` writes to standard error, past the log's files and alerts, and this handler then carries on, so
  the failure is easily missed. Log the exception with what was being attempted, or throw it on.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Throwable.html#printStackTrace()
suppressed-by:
  - CatchAndPrintStackTrace
  - CallToPrintStackTrace
  - java:S1148
  - java:S4507
  - PMD.AvoidPrintStackTrace
meaning: >-
  Fires when a method's handler calls `printStackTrace()` on its exception, and neither throws it nor passes it on. It
  stays quiet in `main`, constructors and initializers, and when a stream or writer is given.
when-to-disable: >-
  The rule does not know whether the class has a logger. Leave it off for Android apps, command-line tools and logging
  code, where standard error is the right place.
