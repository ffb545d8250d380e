id: date-pattern-letters
tier: default
category: correctness
message: >-
  `YYYY` is the year that the week belongs to, so dates in the days around New Year come out a year off. Write `yyyy`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/time/format/DateTimeFormatter.html#patterns
suppressed-by:
  - MisusedWeekYear
  - java:S3986
meaning: >-
  Fires on a pattern with `YYYY` and a month that is given to `SimpleDateFormat` or `DateTimeFormatter.ofPattern`.
when-to-disable: >-
  You print the week-based year beside a month on purpose.
