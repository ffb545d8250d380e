# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 42533f314be875e9
flags:
  - when:
      nodes:
        x0: { label: [ encode ], declaringType: { subtypeOf: [ org.springframework.security.crypto.codec.Base64 ] }, arity: [ 1 ] }
fix:
  before: return Base64.encode(signature);
  after: return Base64.getEncoder().encode(signature);
