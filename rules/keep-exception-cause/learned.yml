# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 936dd76941dcfdbb
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { subtypeOf: [ java.lang.Exception ], suffix: Exception }, within: [ <catch> ], omits: [ java.lang.Throwable ] }
        x1: { label: [ <catch> ], caught: { exactly: [ java.io.IOException, java.lang.Exception, java.lang.Throwable, java.sql.SQLException, java.util.concurrent.ExecutionException ] }, handsOn: [ message, nowhere ] }
      edges:
        - x1 -encloses-> x0
    unless:
      - nodes:
          x0: { declaringType: { exactly: [ java.lang.IllegalArgumentException ] } }
      - nodes:
          x0: { declaringType: { exactly: [ java.lang.SecurityException ] } }
      - nodes:
          x0: { declaringType: { suffix: AuthenticationException } }
      - nodes:
          x0: { declaringType: { suffix: BadRequestException } }
      - nodes:
          x0: { declaringType: { suffix: UnauthorizedException } }
      - nodes:
          x0: { declaringType: { suffix: ValidationException } }
      - nodes:
          x1: { converts: true }
      - nodes:
          x1: { remarked: true }
      - nodes:
          y0: {}
          y1: { label: [ setStackTrace ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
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
