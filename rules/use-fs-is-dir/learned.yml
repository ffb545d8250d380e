# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 9ef208fd07f44a0b
flags:
  - when:
      nodes:
        x0: { label: [ isDirectory ] }
        x1: { type: { subtypeOf: [ org.apache.hadoop.fs.FileSystem ] } }
      edges:
        - x1 -recv-> x0
fix:
  before: return fs.isDirectory(table);
  after: return fs.getFileStatus(table).isDirectory();
