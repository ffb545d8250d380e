# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: d5dc709a493cdac9
flags:
  - when:
      nodes:
        x0: { label: [ remove ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.util.Iterator ], orUnknown: true } }
        x2: { label: [ <loop> ], effects: 1 }
        x3: { label: [ hasNext ] }
        x4: { label: [ iterator ], takers: 3 }
        x5: { label: [ next ] }
        x6: { type: { subtypeOf: [ java.util.Collection ], orUnknown: true } }
        x7: {}
      edges:
        - x1 -recv-> x0
        - x2 -sometimes-> x0
        - x1 -recv-> x3
        - x2 -always-> x3
        - x3 -if-true-> x0
        - x3 -if-true-> x2
        - x4 -def-> x1
        - x1 -recv-> x5
        - x2 -always-> x5
        - x3 -if-true-> x5
        - x6 -recv-> x2
        - x6 -recv-> x4
        - x2 -def-> x7
        - x5 -def-> x7
fix:
  before: |-
    for (Iterator<String> it = lines.iterator(); it.hasNext(); ) {
        if (it.next().isBlank()) {
            it.remove();
        }
    }
  after: lines.removeIf(String::isBlank);
edits:
  - before: |-
      $1 $2 = $3.iterator();
      while ($2.hasNext()) {
          $4 $5 = $2.next();
          if ($6) {
              $2.remove();
          }
      }
    after: $3.removeIf($5 -> $6);
