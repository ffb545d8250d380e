# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 55f37d996841178b
flags:
  - when:
      nodes:
        x0: { label: [ invoke ] }
        x1: { type: { subtypeOf: [ java.lang.reflect.Method ] } }
        x2: { label: [ <catch> ] }
      edges:
        - x1 -recv-> x0
        - x0 -throw:java.lang.reflect.InvocationTargetException-> x2
    unless:
      - nodes:
          y0: {}
          y1: { label: [ getCause ], outputIgnored: false }
        edges:
          - x2 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ getTargetException ], outputIgnored: false }
        edges:
          - x2 -def-> y0
          - y0 -recv-> y1
fix:
  before: |-
    try {
        hook.invoke(bean);
    } catch (InvocationTargetException e) {
        LOG.error("A shutdown hook failed", e);
    }
  after: |-
    try {
        hook.invoke(bean);
    } catch (InvocationTargetException e) {
        LOG.error("A shutdown hook failed", e.getCause());
    }
