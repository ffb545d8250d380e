# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: cad55840c5ffc4eb
flags:
  - when:
      nodes:
        x0: { label: [ mkdirs ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.io.File ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: folder.mkdirs();
  after: Files.createDirectories(folder.toPath());
