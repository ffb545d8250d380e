# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: a940454a5b99bf9a
flags:
  - when:
      nodes:
        x0: { label: [ lock ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.locks.Lock ] } }
        x2: { label: [ unlock ] }
      edges:
        - x1 -recv-> x0
        - x1 -recv-> x2
        - x0 -risks-> x2
fix:
  before: |-
    lock.lock();
    out.write(line);
    lock.unlock();
  after: |-
    lock.lock();
    try {
        out.write(line);
    } finally {
        lock.unlock();
    }
edits:
  - before: |-
      $1;
      $$2;
      $3.unlock();
      $$4;
    after: |-
      $1;
      try {
          $$2;
          $$4;
      } finally {
          $3.unlock();
      }
