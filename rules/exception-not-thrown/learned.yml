# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 0a046be873456a26
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { subtypeOf: [ java.lang.Exception ], suffix: Exception }, outputIgnored: true }
fix:
  before: new EOFException();
  after: throw new EOFException();
edits:
  - before: $1;
    after: throw $1;
