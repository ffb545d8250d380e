# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 43444d225bd8cf15
flags:
  - when:
      nodes:
        x0: { label: [ <synchronized> ] }
        x1: { label: [ <null-check> ] }
        x2: { label: [ <store> ] }
        x3: { origin: [ field ] }
      edges:
        - x0 -encloses-> x1
        - x1 -if-false-> x0
        - x0 -encloses-> x2
        - x3 -para0-> x1
    unless:
      - nodes:
          x3: { modifiers: [ volatile ] }
