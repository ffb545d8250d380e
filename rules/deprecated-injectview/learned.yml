# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e5503b4f8aa455a6
flags:
  - when:
      nodes:
        x0: { label: [ inject ], declaringType: { subtypeOf: [ butterknife.ButterKnife ] } }
fix:
  before: ButterKnife.inject(this, root);
  after: binding = ForecastBinding.bind(root);
