# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 8a23a23d2e3d8a34
flags:
  - when:
      nodes:
        x0: { label: [ shutdownNow ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.ExecutorService ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ awaitTermination ] }
        edges:
          - x1 -recv-> y0
      - nodes:
          y0: { label: [ invokeAll ] }
        edges:
          - x1 -recv-> y0
fix:
  before: writer.shutdownNow();
  after: |-
    writer.shutdown();
    if (!writer.awaitTermination(20, TimeUnit.SECONDS)) {
        writer.shutdownNow();
    }
