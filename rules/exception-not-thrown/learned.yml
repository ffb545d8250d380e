# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: d03cf89cc1264dfb
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { subtypeOf: [ java.lang.Exception ], suffix: Exception }, outputIgnored: true }
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.lang.AssertionError ] }, outputIgnored: true }
fix:
  before: new EOFException();
  after: throw new EOFException();
edits:
  - before: $1;
    after: throw $1;
