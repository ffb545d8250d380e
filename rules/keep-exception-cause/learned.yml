# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 51a78d02f3f21ddd
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.io.IOException, java.lang.IllegalStateException, java.lang.RuntimeException ] }, within: [ <catch> ] }
        x1: { type: { subtypeOf: [ java.lang.String ], orUnknown: true } }
        x2: { label: [ <catch> ], caught: { exactly: [ java.io.IOException, java.lang.Exception, java.lang.Throwable, java.sql.SQLException, java.util.concurrent.ExecutionException ] }, handsOn: [ message, nowhere ] }
      edges:
        - x1 -para0-> x0
        - x2 -encloses-> x0
    unless:
      - nodes:
          y0: { label: [ <catch> ] }
          y1: {}
        edges:
          - y0 -def-> y1
          - y1 -para-> x0
fix:
  before: throw new RuntimeException(e.getMessage());
  after: throw new RuntimeException(e.getMessage(), e);
edits:
  - before: new $1($$2)
    after: new $1($$2, $caught)
