# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 1
learner: 1
examples: d5dc709a493cdac9
flags:
  - when:
      nodes:
        x0: { label: [ remove ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.util.Iterator ], orUnknown: true } }
        x2: { label: [ <if> ] }
        x3: { label: [ <loop> ], effects: 1 }
        x4: { label: [ iterator ], takers: 3 }
        x5: { label: [ hasNext ], takers: 1 }
        x6: { label: [ next ] }
        x7: {}
        x8: { type: { subtypeOf: [ java.util.Collection ], orUnknown: true } }
        x9: {}
      edges:
        - x1 -recv-> x0
        - x2 -then-> x0
        - x3 -sometimes-> x0
        - x4 -def-> x1
        - x1 -recv-> x5
        - x3 -always-> x5
        - x1 -recv-> x6
        - x2 -then-> x6
        - x3 -always-> x6
        - x7 -cond-> x2
        - x5 -def-> x7
        - x8 -recv-> x3
        - x8 -recv-> x4
        - x3 -def-> x9
        - x6 -def-> x9
fix:
  before: |-
    for (Iterator<String> it = lines.iterator(); it.hasNext(); ) {
        if (it.next().isBlank()) {
            it.remove();
        }
    }
  after: lines.removeIf(String::isBlank);
