# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 4491afd7a95e99bd
flags:
  - when:
      nodes:
        x0: { label: [ block ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ reactor.core.publisher.Mono ] } }
        x2: { label: [ <lambda> ] }
        x3: { type: { subtypeOf: [ java.util.function.Consumer, java.util.function.Function, java.util.function.Predicate ], orUnknown: true } }
        x4: { label: [ <method> ], returns: { subtypeOf: [ reactor.core.CorePublisher ] } }
      edges:
        - x1 -recv-> x0
        - x2 -encloses-> x0
        - x2 -def-> x3
fix:
  before: return user.map(name -> greeting.block() + name);
  after: return user.flatMap(name -> greeting.map(text -> text + name));
edits:
  - before: $1.block()
    after: $1
