id: duration-part-as-total
tier: default
category: correctness
message: >-
  This getter gives one part of the amount and not its total: a period of a year and two days has 2 days and 0 months.
  Use `ChronoUnit.between`, `toTotalMonths()` or `toNanos()`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/time/Period.html#getDays()
suppressed-by:
  - JavaPeriodGetDays
  - JavaDurationGetSecondsGetNano
meaning: >-
  Fires on `getDays` or `getMonths` of a `Period`, and on `getNano` of a `Duration`, when the method reads no larger
  part of that value.
when-to-disable: >-
  Your periods are made from a single unit, as by `Period.ofDays`.
