id: unsupported-time-unit
tier: default
category: correctness
message: >-
  `Instant` and `Duration` know no unit longer than a day, so this throws `UnsupportedTemporalTypeException`. Count in
  days, or do the arithmetic on a `ZonedDateTime`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/time/Instant.html#plus(long,java.time.temporal.TemporalUnit)
suppressed-by:
  - InstantTemporalUnit
  - DurationTemporalUnit
meaning: >-
  Fires when `Duration.of`, or `plus` or `minus` of an `Instant` or a `Duration`, is given weeks, months or years.
when-to-disable: >-
  There is no reason to, outside tests that expect the exception.
