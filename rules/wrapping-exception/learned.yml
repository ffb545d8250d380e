# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: aa5020af9c8ed703
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { subtypeOf: [ java.lang.RuntimeException ], suffix: Exception }, within: [ <catch> ] }
        x1: {}
        x2: { label: [ getCause, getTargetException ], never: [ escapes ] }
        x3: { type: { subtypeOf: [ java.lang.reflect.InvocationTargetException ], orUnknown: true } }
      edges:
        - x1 -para-> x0
        - x2 -def-> x1
        - x3 -recv-> x2
    unless:
      - nodes:
          y0: { label: [ <instanceof> ] }
        edges:
          - x1 -para0-> y0
      - nodes:
          y0: { label: [ throwIfUnchecked ], declaringType: { subtypeOf: [ com.google.common.base.Throwables ] } }
        edges:
          - x1 -para-> y0
          - y0 -precedes-> x0
fix:
  before: throw new RuntimeException(e.getCause());
  after: |-
    if (e.getCause() instanceof RuntimeException) {
        throw (RuntimeException) e.getCause();
    }
    throw new RuntimeException(e.getCause());
