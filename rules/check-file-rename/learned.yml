# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e7731925a414e1e2
flags:
  - when:
      nodes:
        x0: { label: [ rename ], outputIgnored: true }
        x1: { type: { subtypeOf: [ org.apache.hadoop.fs.FileSystem ] } }
      edges:
        - x1 -recv-> x0
fix:
  before: fs.rename(staged, live);
  after: |-
    if (!fs.rename(staged, live)) {
        throw new IOException("Cannot rename " + staged + " to " + live);
    }
