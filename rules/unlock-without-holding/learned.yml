# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 0979d6be28a2057b
flags:
  - when:
      nodes:
        x0: { label: [ lockInterruptibly ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.locks.Lock ], orUnknown: true } }
        x2: { label: [ unlock ] }
        x3: { label: [ <finally> ], locked: false }
      edges:
        - x1 -recv-> x0
        - x1 -recv-> x2
        - x3 -encloses-> x2
    unless:
      - nodes:
          x2: { within: [ <if> ] }
  - when:
      nodes:
        x0: { label: [ tryLock ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.locks.Lock ] } }
        x2: { label: [ unlock ] }
        x3: { label: [ <finally> ], locked: false }
      edges:
        - x1 -recv-> x0
        - x1 -recv-> x2
        - x3 -encloses-> x2
    unless:
      - nodes:
          x2: { within: [ <if> ] }
