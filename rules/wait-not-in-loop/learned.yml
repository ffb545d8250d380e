# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: a92f3e7558150e3e
flags:
  - when:
      nodes:
        x0: { label: [ wait ], arity: [ 0 ], within: [ <if> ], repeated: false }
        x1: { type: { subtypeOf: [ java.lang.Object ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
  - when:
      nodes:
        x0: { label: [ wait ], within: [ <if> ], locked: true, repeated: false }
        x1: { type: { subtypeOf: [ java.lang.Object ], orUnknown: true } }
        x2: { label: [ <synchronized> ] }
      edges:
        - x1 -recv-> x0
        - x2 -encloses-> x0
        - x1 -recv-> x2
        - x2 -dep-> x0
fix:
  before: |-
    if (!open) {
        monitor.wait();
    }
  after: |-
    while (!open) {
        monitor.wait();
    }
