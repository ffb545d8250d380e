# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: f48886dea7e60156
flags:
  - when:
      nodes:
        x0: { label: [ "-" ] }
        x1: { type: { subtypeOf: [ java.lang.Long ], orUnknown: true } }
        x2: {}
        x3: { label: [ <cast> ] }
        x4: { label: [ <method> ], name: [ compare* ] }
      edges:
        - x1 -para0-> x0
        - x0 -def-> x2
        - x2 -para0-> x3
fix:
  before: return (int) (second - first);
  after: return Long.compare(second, first);
edits:
  - before: (int) ($1 - $2)
    after: java.lang.Long.compare($1, $2)
