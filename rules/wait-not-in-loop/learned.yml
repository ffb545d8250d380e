# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: f9fd16f7bdc64266
flags:
  - when:
      nodes:
        x0: { label: [ wait ], arity: [ 0 ], repeated: false }
        x1: { type: { subtypeOf: [ java.lang.Object ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: |-
    if (!open) {
        monitor.wait();
    }
  after: |-
    while (!open) {
        monitor.wait();
    }
