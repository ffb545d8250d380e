# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: bd68b08da6bf2ebd
flags:
  - when:
      nodes:
        x0: { label: [ printStackTrace ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.lang.Throwable ], orUnknown: true } }
        x2: { label: [ <catch> ], handsOn: [ message ] }
        x3: { label: [ <method> ], methodKind: [ method ] }
      edges:
        - x1 -recv-> x0
        - x2 -encloses-> x0
        - x2 -def-> x1
fix:
  before: ex.printStackTrace();
  after: log.error("A hook failed", ex);
