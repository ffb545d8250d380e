# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 1c3f9b0638266f0d
flags:
  - when:
      nodes:
        x0: { label: [ <rel-op> ], operator: == }
        x1: { origin: [ literal ], type: { subtypeOf: [ java.lang.String ], orUnknown: true } }
      edges:
        - x1 -para1-> x0
fix:
  before: return role == "admin";
  after: return "admin".equals(role);
edits:
  - before: $1 == $2
    after: $2.equals($1)
  - before: $1 != $2
    after: "!$2.equals($1)"
