# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 65309015e385e0c5
flags:
  - when:
      nodes:
        x0: { label: [ submit ], arity: [ 1 ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.concurrent.ExecutorService ] } }
        x2: {}
        x3: { label: [ <lambda> ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x2
    unless:
      - nodes:
          y0: { label: [ <catch> ] }
        edges:
          - x3 -encloses-> y0
fix:
  before: workers.submit(() -> prices.clear());
  after: workers.execute(() -> prices.clear());
edits:
  - before: $1.submit($2)
    after: $1.execute($2)
