# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 193899aeea2cd6e4
flags:
  - when:
      nodes:
        x0: { label: [ divide ], arity: [ 1 ] }
        x1: { type: { subtypeOf: [ java.math.BigDecimal ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { modifiers: [ final ] }
        edges:
          - y0 -para-> x0
      - nodes:
          y0: {}
          y1: { label: [ <new> ], declaringType: { exactly: [ java.math.BigDecimal ] } }
        edges:
          - y0 -para-> x0
          - y1 -def-> y0
      - nodes:
          y0: {}
          y1: { label: [ pow ] }
        edges:
          - y0 -para-> x0
          - y1 -def-> y0
      - nodes:
          y0: {}
          y1: { label: [ valueOf ], declaringType: { subtypeOf: [ java.math.BigDecimal ] } }
        edges:
          - y0 -para-> x0
          - y1 -def-> y0
