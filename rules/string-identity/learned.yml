# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: f2f174df569f8f3a
flags:
  - when:
      nodes:
        x0: { label: [ <rel-op> ], operator: == }
        x1: { origin: [ literal ], type: { subtypeOf: [ java.lang.String ], orUnknown: true } }
      edges:
        - x1 -para1-> x0
    unless:
      - nodes:
          y0: { label: [ equals ] }
        edges:
          - x1 -para-> y0
      - nodes:
          y0: { label: [ equals ] }
        edges:
          - x1 -recv-> y0
fix:
  before: return role == "admin";
  after: return "admin".equals(role);
edits:
  - before: $1 == $2
    after: $2.equals($1)
  - before: $1 != $2
    after: "!$2.equals($1)"
