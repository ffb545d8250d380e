# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e40e904d4c9d9131
flags:
  - when:
      nodes:
        x0: { label: [ minus, plus ] }
        x1: { type: { subtypeOf: [ java.time.Duration, java.time.Instant ] } }
        x2: { value: [ ChronoUnit.MONTHS, ChronoUnit.WEEKS, ChronoUnit.YEARS ] }
      edges:
        - x1 -recv-> x0
        - x2 -para1-> x0
  - when:
      nodes:
        x0: { label: [ of ], declaringType: { subtypeOf: [ java.time.Duration ] } }
        x1: { value: [ ChronoUnit.MONTHS, ChronoUnit.WEEKS, ChronoUnit.YEARS ] }
      edges:
        - x1 -para1-> x0
