# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 938b8de60394d01c
flags:
  - when:
      nodes:
        x0: { label: [ add, addAll, remove ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.Collection ] } }
        x2: { label: [ asList, emptyList, of, singletonList, unmodifiableList ], declaringType: { exactly: [ java.util.Arrays, java.util.Collections, java.util.List, java.util.Set ] } }
      edges:
        - x1 -recv-> x0
        - x2 -def-> x1
    unless:
      - nodes:
          y0: { type: { subtypeOf: [ java.util.List ] } }
        edges:
          - y0 -recv-> x0
      - nodes:
          y0: { type: { subtypeOf: [ java.util.Set ] } }
        edges:
          - y0 -recv-> x0
  - when:
      nodes:
        x0: { label: [ put, putAll ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.util.Map ] } }
        x2: { label: [ emptyMap, of, singletonMap, unmodifiableMap ], declaringType: { subtypeOf: [ java.util.Collections, java.util.Map ] } }
      edges:
        - x1 -recv-> x0
        - x2 -def-> x1
    unless:
      - nodes:
          y0: { type: { subtypeOf: [ java.util.Map ] } }
        edges:
          - y0 -recv-> x0
