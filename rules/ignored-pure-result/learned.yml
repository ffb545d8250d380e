# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: da1c7271744aa9a3
flags:
  - when:
      nodes:
        x0: { label: [ add, concat, distinct, filter, flatMap, map, minusDays, minusHours, minusMinutes, multiply, negate, peek, plus, plusDays, plusHours, plusMillis, plusMinutes, plusMonths, plusSeconds, plusYears, replace, replaceAll, replaceFirst, setScale, sorted, strip, stripTrailingZeros, substring, subtract, toLowerCase, toUpperCase, trim ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.lang.String, java.math.BigDecimal, java.time.Duration, java.time.Instant, java.time.LocalDate, java.time.LocalDateTime, java.time.OffsetDateTime, java.time.ZonedDateTime, java.util.stream.Stream ] } }
      edges:
        - x1 -recv-> x0
