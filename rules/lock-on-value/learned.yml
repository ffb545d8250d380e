# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: f9b548299729c032
flags:
  - when:
      nodes:
        x0: { label: [ <synchronized> ] }
        x1: { origin: [ field ], boxed: true }
      edges:
        - x1 -recv-> x0
