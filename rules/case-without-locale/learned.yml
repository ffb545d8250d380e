# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 7b608b9aa8cceaa4
flags:
  - when:
      nodes:
        x0: { label: [ toLowerCase, toUpperCase ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.lang.String ] } }
        x2: {}
        x3: { label: [ <switch> ] }
      edges:
        - x1 -recv-> x0
        - x0 -def-> x2
        - x2 -cond-> x3
fix:
  before: String unit = settings.getProperty("unit").toUpperCase();
  after: String unit = settings.getProperty("unit").toUpperCase(Locale.ROOT);
edits:
  - before: $1.toLowerCase()
    after: $1.toLowerCase(java.util.Locale.ROOT)
  - before: $1.toUpperCase()
    after: $1.toUpperCase(java.util.Locale.ROOT)
