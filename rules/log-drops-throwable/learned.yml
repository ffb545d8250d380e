# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 7a2ed060d2bf234c
flags:
  - when:
      nodes:
        x0: { label: [ error ], within: [ <catch> ] }
        x1: { type: { subtypeOf: [ org.slf4j.Logger ] } }
        x2: {}
        x3: { label: [ <catch> ], caught: { exactly: [ java.lang.Exception, java.lang.RuntimeException, java.lang.Throwable ] }, handsOn: [ message ] }
        x4: { label: [ <method> ], methodKind: [ constructor, method ] }
      edges:
        - x1 -recv-> x0
        - x2 -feeds-> x0
        - x3 -encloses-> x0
        - x3 -def-> x2
    unless:
      - nodes:
          y0: { label: [ <catch> ] }
          y1: {}
        edges:
          - y0 -def-> y1
          - y1 -para-> x0
fix:
  before: log.error(t.getMessage());
  after: log.error(t.getMessage(), t);
edits:
  - before: $1.error($$2)
    after: $1.error($$2, $caught)
