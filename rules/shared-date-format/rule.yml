id: shared-date-format
tier: default
category: concurrency
message: >-
  A `DateFormat` keeps its working state in fields, and this one is static, so two threads that use it at once get
  wrong dates or exceptions. Use a `DateTimeFormatter`, which is immutable, or create a format for each use.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/text/DateFormat.html
suppressed-by:
  - java:S2885
  - STCAL_INVOKE_ON_STATIC_DATE_FORMAT_INSTANCE
  - PMD.UnsynchronizedStaticFormatter
  - DateFormatConstant
meaning: >-
  Fires on `format` or `parse` of a `DateFormat` in a static field while no lock is held.
when-to-disable: >-
  Only one thread ever reaches these formats, as on a user interface's thread.
