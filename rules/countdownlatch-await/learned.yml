# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e586358fde4e464c
flags:
  - when:
      nodes:
        x0: { label: [ await ], arity: [ 2 ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.CountDownLatch ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ getCount ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
fix:
  before: |-
    acks.await(timeout, unit);
    return true;
  after: |-
    boolean acknowledgedByAll = acks.await(timeout, unit);
    return acknowledgedByAll;
