id: shared-date-format
tier: default
category: concurrency
message: >-
  This object keeps its working state in fields, and is static, so two threads that use it at once get wrong results
  or exceptions. Create one for each use; for dates, a `DateTimeFormatter` is safe to share.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/text/DateFormat.html
suppressed-by:
  - java:S2885
  - STCAL_INVOKE_ON_STATIC_DATE_FORMAT_INSTANCE
  - PMD.UnsynchronizedStaticFormatter
  - DateFormatConstant
meaning: >-
  Fires when a public method uses a `DateFormat` or `MessageDigest` in a static field while no lock is held. Other
  methods are left alone, since they often run on one thread.
when-to-disable: >-
  Only one thread ever reaches these formats, as on a user interface's thread.
