# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: c19547fb9340cc0f
flags:
  - when:
      nodes:
        x0: { label: [ abs ], declaringType: { subtypeOf: [ java.lang.Math ] } }
        x1: {}
        x2: {}
        x3: { label: [ hashCode ] }
        x4: { label: [ "%" ] }
        x5: { type: { subtypeOf: [ java.lang.Object, java.lang.String, java.util.UUID ], orUnknown: true } }
      edges:
        - x1 -para0-> x0
        - x0 -def-> x2
        - x3 -def-> x1
        - x2 -para0-> x4
        - x5 -recv-> x3
