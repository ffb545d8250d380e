# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 75683054c35809e5
flags:
  - when:
      nodes:
        x0: { label: [ add, addAll, remove ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.Collection ] } }
        x2: { label: [ asList, emptyList, of ], declaringType: { subtypeOf: [ java.util.Arrays, java.util.Collections, java.util.List, java.util.Set ] } }
      edges:
        - x1 -recv-> x0
        - x2 -def-> x1
    unless:
      - nodes:
          x2: { declaringType: { exactly: [ java.util.EnumSet ] } }
      - nodes:
          y0: {}
          y1: { label: [ <null-check> ] }
        edges:
          - y0 -recv-> x0
          - y0 -para0-> y1
          - y1 -if-true-> x0
