# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 4b72a852b758c9d4
flags:
  - when:
      nodes:
        x0: { label: [ list, listFiles ], result: [ dereferenced ] }
        x1: { type: { subtypeOf: [ java.io.File ] } }
        x2: { label: [ <method> ], methodKind: [ constructor, method ] }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: {}
          y1: { label: [ <null-check> ] }
        edges:
          - x0 -def-> y0
          - y0 -para0-> y1
          - y1 -uses-if-true-> x0
      - nodes:
          y0: { label: [ isDirectory ], result: [ tested ] }
        edges:
          - x1 -recv-> y0
          - y0 -if-true-> x0
          - y0 -uses-if-true-> x0
fix:
  before: |-
    String[] names = spool.list();
    return names.length > 0;
  after: |-
    String[] names = spool.list();
    return names != null && names.length > 0;
