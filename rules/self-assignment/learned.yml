# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: d5778661cfa99bc9
flags:
  - when:
      nodes:
        x0: { label: [ <store> ], reflexive: true }
