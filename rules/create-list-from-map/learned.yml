# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: b145d37c10afd445
flags:
  - when:
      nodes:
        x0: { label: [ collect ], arity: [ 1 ] }
        x1: { type: { subtypeOf: [ java.util.stream.Stream ], orUnknown: true } }
        x2: {}
        x3: { label: [ stream ], takers: 1 }
        x4: { label: [ toList ], declaringType: { subtypeOf: [ java.util.stream.Collectors ] }, takers: 1 }
        x5: { type: { subtypeOf: [ java.util.Collection ], orUnknown: true } }
        x6: { label: [ values ] }
        x7: { type: { subtypeOf: [ java.util.Map ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x1
        - x4 -def-> x2
        - x5 -recv-> x3
        - x6 -def-> x5
        - x7 -recv-> x6
fix:
  before: return players.values().stream().collect(Collectors.toList());
  after: return new ArrayList<>(players.values());
edits:
  - before: $1.stream().collect(java.util.stream.Collectors.toList())
    after: new java.util.ArrayList<>($1)
