id: date-pattern-letters
tier: default
category: correctness
message: >-
  `YYYY` is the year that the week belongs to and `DD` the day of the year, so beside a month they give wrong dates,
  the first only around New Year. Write `yyyy` and `dd`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/time/format/DateTimeFormatter.html#patterns
suppressed-by:
  - MisusedWeekYear
  - java:S3986
  - MisusedDayOfYear
meaning: >-
  Fires on a literal pattern with a month and `YYYY` or `DD` that is given to `SimpleDateFormat` or
  `DateTimeFormatter.ofPattern`, and on a field's text with both `YYYY` and `dd`.
when-to-disable: >-
  You print the week-based year beside a month on purpose.
