# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 85f9c7f52b785038
flags:
  - when:
      nodes:
        x0: { label: [ observe ] }
        x1: { type: { subtypeOf: [ androidx.lifecycle.LiveData ] } }
        x2: { origin: [ this ] }
        x3: { label: [ <method> ], name: [ onViewCreated ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
    unless:
      - nodes:
          x2: { type: { subtypeOf: [ androidx.fragment.app.DialogFragment ] } }
fix:
  before: unread.observe(this, badge);
  after: unread.observe(getViewLifecycleOwner(), badge);
edits:
  - before: $1.observe(this, $2)
    after: $1.observe(getViewLifecycleOwner(), $2)
