# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 4def255e938179b3
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ android.widget.TextView ] } }
fix:
  before: return new TextView(context);
  after: return LayoutInflater.from(context).inflate(R.layout.empty_notice, parent, false);
