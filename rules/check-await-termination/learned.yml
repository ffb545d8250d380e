# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: a5da5ee5e0c846b2
flags:
  - when:
      nodes:
        x0: { label: [ awaitTermination ], arity: [ 2 ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.ExecutorService ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ isTerminated ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
fix:
  before: senders.awaitTermination(30, TimeUnit.SECONDS);
  after: |-
    if (!senders.awaitTermination(30, TimeUnit.SECONDS)) {
        senders.shutdownNow();
    }
