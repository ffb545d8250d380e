# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: b8cb691676a7ed42
flags:
  - when:
      nodes:
        x0: { label: [ contains, equals, equalsIgnoreCase, exists, isBlank, isEmpty, length, size, trim ] }
        x1: { type: { subtypeOf: [ java.io.File, java.lang.Object, java.lang.String, java.util.Collection, java.util.Map ] } }
        x2: { label: [ <null-check> ] }
      edges:
        - x1 -recv-> x0
        - x1 -para0-> x2
        - x2 -if-false-> x0
        - x2 -joins-> x0
    unless:
      - nodes:
          x2: { label: [ <instanceof> ] }
