# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 7725d327132b864f
flags:
  - when:
      nodes:
        x0: { label: [ equals, hashCode, toString ] }
        x1: { type: { suffix: "[]" } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ <cast> ] }
        edges:
          - x1 -para0-> y0
      - nodes:
          y0: { label: [ <instanceof> ] }
        edges:
          - x1 -para0-> y0
          - y0 -if-false-> x0
  - when:
      nodes:
        x0: { label: [ <concat> ] }
        x1: { type: { suffix: "[]" } }
      edges:
        - x1 -para1-> x0
    unless:
      - nodes:
          y0: { label: [ <cast> ] }
        edges:
          - x1 -para0-> y0
      - nodes:
          y0: { label: [ <instanceof> ] }
        edges:
          - x1 -para0-> y0
          - y0 -if-false-> x0
