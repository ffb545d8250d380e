# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 2da5a664c23d53ca
flags:
  - when:
      nodes:
        x0: { label: [ toLowerCase, toUpperCase ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.lang.String ] } }
        x2: {}
        x3: { label: [ valueOf ], declaringType: { subtypeOf: [ java.lang.Enum ] } }
      edges:
        - x1 -recv-> x0
        - x0 -def-> x2
        - x2 -para0-> x3
fix:
  before: return DayOfWeek.valueOf(name.toUpperCase());
  after: return DayOfWeek.valueOf(name.toUpperCase(Locale.ROOT));
edits:
  - before: $1.$2()
    after: $1.$2(java.util.Locale.ROOT)
