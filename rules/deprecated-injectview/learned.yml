# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 412b5b4c6833b87a
flags:
  - when:
      nodes:
        x0: { label: [ inject ], declaringType: { subtypeOf: [ butterknife.ButterKnife ] } }
fix:
  before: ButterKnife.inject(this);
  after: ButterKnife.bind(this);
