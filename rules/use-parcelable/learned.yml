# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 373c4f517cae9b2c
flags:
  - when:
      nodes:
        x0: { label: [ getSerializableExtra ] }
        x1: { type: { subtypeOf: [ android.content.Intent ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: return (Alarm) intent.getSerializableExtra("alarm");
  after: return intent.getParcelableExtra("alarm", Alarm.class);
edits:
  - before: ($1) $2.getSerializableExtra($$3)
    after: $2.getParcelableExtra($$3, $1.class)
  - before: $1.getSerializableExtra($2, $3)
    after: $1.getParcelableExtra($2, $3)
