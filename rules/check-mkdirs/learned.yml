# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 52ecde1a8038fe83
flags:
  - when:
      nodes:
        x0: { label: [ mkdirs ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.io.File ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ exists ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
          - x0 -leads-to-> y0
      - nodes:
          y0: { label: [ isDirectory ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
          - x0 -leads-to-> y0
fix:
  before: folder.mkdirs();
  after: Files.createDirectories(folder.toPath());
