# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 9a4fa3e4280d63f5
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.util.HashMap ] }, arity: [ 1 ] }
        x1: {}
        x2: { type: { subtypeOf: [ java.util.Map ], orUnknown: true } }
        x3: { label: [ size ] }
        x4: { label: [ put ] }
        x5: { type: { subtypeOf: [ java.util.Collection, java.util.Map ], orUnknown: true } }
        x6: { label: [ <loop> ] }
      edges:
        - x1 -para0-> x0
        - x0 -def-> x2
        - x3 -def-> x1
        - x2 -recv-> x4
        - x5 -recv-> x3
        - x6 -encloses-> x4
        - x5 -feeds-> x6
fix:
  before: Map<String, Product> index = new HashMap<>(products.size());
  after: Map<String, Product> index = HashMap.newHashMap(products.size());
edits:
  - before: new java.util.HashMap<$1, $1>($2)
    after: com.google.common.collect.Maps.newHashMapWithExpectedSize($2)
