# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: f1beaea412f0d050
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
  - when:
      nodes:
        x0: { label: [ divide ], arity: [ 1 ] }
        x1: { type: { subtypeOf: [ java.math.BigDecimal ] } }
        x2: {}
        x3: { label: [ valueOf ], declaringType: { subtypeOf: [ java.math.BigDecimal ] } }
        x4: { origin: [ field, parameter, result ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x2
        - x4 -para0-> x3
  - when:
      nodes:
        x0: { label: [ divide ], arity: [ 1 ] }
        x1: { type: { subtypeOf: [ java.math.BigDecimal ] } }
        x2: {}
        x3: { label: [ <new> ], declaringType: { exactly: [ java.math.BigDecimal ] } }
        x4: { origin: [ field, parameter, result ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x2
        - x4 -para0-> x3
