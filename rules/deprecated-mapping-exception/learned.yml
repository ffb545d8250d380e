# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: d31135c3df422abb
flags:
  - when:
      nodes:
        x0: { label: [ mappingException ] }
        x1: { type: { subtypeOf: [ com.fasterxml.jackson.databind.DeserializationContext ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: throw context.mappingException(Currency.class);
  after: return (Currency) context.handleUnexpectedToken(Currency.class, parser);
