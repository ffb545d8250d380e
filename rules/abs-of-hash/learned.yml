# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 33cfdba07c474ce6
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
    unless:
      - nodes:
          y0: {}
          y1: { label: [ <rel-op> ], operator: == }
          y2: { text: [ "0" ] }
        edges:
          - x4 -def-> y0
          - y0 -para0-> y1
          - y2 -para1-> y1
      - nodes:
          y0: {}
          y1: { label: [ <rel-op> ], operator: ">" }
          y2: { text: [ "-1" ] }
        edges:
          - x4 -def-> y0
          - y0 -para0-> y1
          - y2 -para1-> y1
      - nodes:
          y0: { label: [ abs ], declaringType: { subtypeOf: [ java.lang.Math ] } }
        edges:
          - x0 -reaches-> y0
