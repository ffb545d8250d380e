# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 580a1b0c7263682e
flags:
  - when:
      nodes:
        x0: { label: [ join ], declaringType: { subtypeOf: [ java.lang.String ] }, arity: [ 2 ] }
        x1: {}
        x2: { label: [ collect ], takers: 1 }
        x3: { type: { subtypeOf: [ java.util.stream.Stream ], orUnknown: true } }
        x4: {}
        x5: { label: [ toList ], declaringType: { subtypeOf: [ java.util.stream.Collectors ] } }
      edges:
        - x1 -para1-> x0
        - x2 -def-> x1
        - x3 -recv-> x2
        - x4 -para0-> x2
        - x5 -def-> x4
fix:
  before: return String.join(", ", tags.collect(Collectors.toList()));
  after: return tags.collect(Collectors.joining(", "));
edits:
  - before: java.lang.String.join($1, $2.collect(java.util.stream.Collectors.toList()))
    after: $2.collect(java.util.stream.Collectors.joining($1))
