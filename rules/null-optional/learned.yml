# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: cebfaeb39ddde433
flags:
  - when:
      nodes:
        x0: { label: [ <return> ] }
        x1: { value: [ "null" ] }
        x2: { label: [ <method> ], returns: { subtypeOf: [ java.util.Optional ] } }
      edges:
        - x1 -para0-> x0
    unless:
      - nodes:
          x0: { within: [ <lambda> ] }
      - nodes:
          x2: { annotated: [ Nullable ] }
