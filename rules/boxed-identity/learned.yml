# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: b2570dba9438369b
flags:
  - when:
      nodes:
        x0: { label: [ <rel-op> ], operator: ==, boxed: true }
        x1: { type: { subtypeOf: [ java.lang.Number ], orUnknown: true } }
      edges:
        - x1 -para0-> x0
    unless:
      - nodes:
          y0: { label: [ equals ] }
        edges:
          - x1 -para0-> y0
      - nodes:
          y0: { label: [ equals ] }
        edges:
          - x1 -recv-> y0
fix:
  before: return user == owner;
  after: return Objects.equals(user, owner);
edits:
  - before: $1 == $2
    after: java.util.Objects.equals($1, $2)
  - before: $1 != $2
    after: "!java.util.Objects.equals($1, $2)"
