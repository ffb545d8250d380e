# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 8a495b6a02bddc5c
flags:
  - when:
      nodes:
        x0: { label: [ createNewFile ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.io.File ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ exists ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
fix:
  before: target.createNewFile();
  after: Files.createFile(target.toPath());
