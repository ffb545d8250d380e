# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 59b0d041bb5a53bb
flags:
  - when:
      nodes:
        x0: { label: [ error ], within: [ <catch> ] }
        x1: { type: { suffix: Logger } }
        x2: { label: [ <catch> ], caught: { exactly: [ java.lang.Exception, java.lang.Throwable ] }, handsOn: [ nowhere ] }
      edges:
        - x1 -recv-> x0
        - x2 -encloses-> x0
    unless:
      - nodes:
          x2: { converts: true }
      - nodes:
          x2: { remarked: true }
      - nodes:
          y0: { type: { subtypeOf: [ java.lang.Exception ] } }
        edges:
          - y0 -para-> x0
      - nodes:
          y0: { label: [ <throw> ] }
        edges:
          - x2 -encloses-> y0
      - nodes:
          y0: { label: [ <catch> ] }
          y1: {}
        edges:
          - y0 -def-> y1
          - y1 -para-> x0
  - when:
      nodes:
        x0: { label: [ error ], within: [ <catch> ] }
        x1: { type: { subtypeOf: [ org.apache.commons.logging.Log ] } }
        x2: { label: [ <catch> ], caught: { exactly: [ java.lang.Exception, java.lang.Throwable ] }, handsOn: [ nowhere ] }
      edges:
        - x1 -recv-> x0
        - x2 -encloses-> x0
    unless:
      - nodes:
          x2: { converts: true }
      - nodes:
          x2: { remarked: true }
      - nodes:
          y0: { label: [ <throw> ] }
        edges:
          - x2 -encloses-> y0
fix:
  before: LOG.error("Cannot stop {}", name);
  after: LOG.error("Cannot stop {}", name, t);
edits:
  - before: $1.error($$2)
    after: $1.error($$2, $caught)
