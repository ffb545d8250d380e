# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 3d4a64e7f2740ad5
flags:
  - when:
      nodes:
        x0: { label: [ <rel-op> ], operator: == }
        x1: { type: { subtypeOf: [ java.lang.Number ], orUnknown: true }, boxed: true }
        x2: { boxed: true }
      edges:
        - x1 -para0-> x0
        - x2 -para0-> x0
fix:
  before: return user == owner;
  after: return Objects.equals(user, owner);
edits:
  - before: $1 == $2
    after: java.util.Objects.equals($1, $2)
  - before: $1 != $2
    after: "!java.util.Objects.equals($1, $2)"
