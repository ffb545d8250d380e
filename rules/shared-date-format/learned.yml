# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: d19d9239aad5be01
flags:
  - when:
      nodes:
        x0: { label: [ format, parse ], locked: false }
        x1: { modifiers: [ static ], type: { subtypeOf: [ java.text.DateFormat ] } }
      edges:
        - x1 -recv-> x0
