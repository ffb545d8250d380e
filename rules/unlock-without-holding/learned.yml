# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 61628aa1aac977dd
flags:
  - when:
      nodes:
        x0: { label: [ lockInterruptibly ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.locks.Lock ], orUnknown: true } }
        x2: { label: [ unlock ], locked: false }
      edges:
        - x1 -recv-> x0
        - x1 -recv-> x2
    unless:
      - nodes:
          x2: { within: [ <if> ] }
