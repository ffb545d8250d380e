# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e567c5a23ede789b
flags:
  - when:
      nodes:
        x0: { label: [ equals, hashCode, toString ] }
        x1: { type: { suffix: "[]" } }
      edges:
        - x1 -recv-> x0
  - when:
      nodes:
        x0: { label: [ <concat> ] }
        x1: { type: { suffix: "[]" } }
      edges:
        - x1 -para1-> x0
  - when:
      nodes:
        x0: { label: [ append ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.lang.StringBuilder ] } }
        x2: { type: { suffix: "[]" } }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
    unless:
      - nodes:
          x2: { type: { subtypeOf: [ "char[]" ] } }
  - when:
      nodes:
        x0: { label: [ equals ], declaringType: { subtypeOf: [ java.util.Objects ] } }
        x1: { type: { suffix: "[]" } }
      edges:
        - x1 -para0-> x0
  - when:
      nodes:
        x0: { label: [ hash ], declaringType: { subtypeOf: [ java.util.Objects ] } }
        x1: { type: { subtypeOf: [ java.lang.Integer, java.lang.String ] } }
        x2: { type: { suffix: "[]" } }
      edges:
        - x1 -para0-> x0
        - x2 -para0-> x0
  - when:
      nodes:
        x0: { label: [ valueOf ], declaringType: { subtypeOf: [ java.lang.String ] } }
        x1: { type: { suffix: "[]" } }
      edges:
        - x1 -para0-> x0
    unless:
      - nodes:
          x1: { type: { subtypeOf: [ "char[]" ] } }
