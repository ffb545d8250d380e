# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 60bc739c84b56e6e
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.math.BigDecimal ] }, arity: [ 1 ] }
        x1: { type: { subtypeOf: [ java.lang.Double ], orUnknown: true } }
      edges:
        - x1 -para0-> x0
    unless:
      - nodes:
          y0: {}
          y1: { label: [ setScale ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
fix:
  before: share = new BigDecimal(0.15);
  after: share = BigDecimal.valueOf(0.15);
edits:
  - before: new java.math.BigDecimal($1)
    after: java.math.BigDecimal.valueOf($1)
