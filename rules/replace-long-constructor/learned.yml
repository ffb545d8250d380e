# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: bcbf984cd3921998
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.lang.Long ] }, arity: [ 1 ] }
fix:
  before: return new Long(id);
  after: return Long.valueOf(id);
edits:
  - before: new java.lang.Long($1)
    after: java.lang.Long.valueOf($1)
