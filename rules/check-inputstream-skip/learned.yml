# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 628a24cdb4e4d055
flags:
  - when:
      nodes:
        x0: { label: [ skip ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.io.InputStream ] } }
      edges:
        - x1 -recv-> x0
fix:
  before: in.skip(HEADER_BYTES);
  after: in.skipNBytes(HEADER_BYTES);
