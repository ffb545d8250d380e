# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 10d9872ab8aad588
flags:
  - when:
      nodes:
        x0: { label: [ getDays, getMonths, getNano ] }
        x1: { type: { subtypeOf: [ java.time.temporal.TemporalAmount ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ getSeconds ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
      - nodes:
          y0: { label: [ getYears ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
      - nodes:
          y0: { label: [ toSeconds ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
      - nodes:
          y0: { label: [ toTotalMonths ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
