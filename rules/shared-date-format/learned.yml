# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 5463b6d90e9d9e8f
flags:
  - when:
      nodes:
        x0: { label: [ format, parse ], locked: false }
        x1: { modifiers: [ static ], type: { subtypeOf: [ java.text.DateFormat ] } }
        x2: { label: [ <method> ], methodKind: [ method ], modifiers: [ public ] }
      edges:
        - x1 -recv-> x0
  - when:
      nodes:
        x0: { label: [ digest ], locked: false }
        x1: { modifiers: [ static ], type: { subtypeOf: [ java.security.MessageDigest ] } }
        x2: { label: [ <method> ], modifiers: [ public ] }
      edges:
        - x1 -recv-> x0
