# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 75cfec9eb5cf5ce4
flags:
  - when:
      nodes:
        x0: { label: [ tryAcquire, tryLock ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.Semaphore, java.util.concurrent.locks.Lock ] } }
      edges:
        - x1 -recv-> x0
fix:
  before: lock.tryLock();
  after: |-
    if (!lock.tryLock()) {
        return;
    }
