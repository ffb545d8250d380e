# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 97ac6b6835c2306f
flags:
  - when:
      nodes:
        x0: { label: [ tryLock ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.locks.Lock ] } }
      edges:
        - x1 -recv-> x0
  - when:
      nodes:
        x0: { label: [ tryAcquire ], arity: [ 0, 1 ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.Semaphore ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: lock.tryLock();
  after: |-
    if (!lock.tryLock()) {
        return;
    }
