# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e4362c92d67016ee
flags:
  - when:
      nodes:
        x0: { label: [ findViewById ], arity: [ 1 ] }
        x1: { type: { subtypeOf: [ android.app.Activity, android.app.Dialog, android.view.View, android.view.Window ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: findViewById(R.id.pay).setEnabled(false);
  after: binding.pay.setEnabled(false);
