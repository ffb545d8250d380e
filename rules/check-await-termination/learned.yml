# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: f4c307babaf41d23
flags:
  - when:
      nodes:
        x0: { label: [ awaitTermination ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.ExecutorService ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ isTerminated ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
fix:
  before: timer.awaitTermination(timeout, unit);
  after: |-
    while (!timer.awaitTermination(timeout, unit)) {
        LOG.info("Still waiting for the last heartbeat");
    }
