# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 953105de0e032e84
flags:
  - when:
      nodes:
        x0: { label: [ readValue ], arity: [ 1 ] }
        x1: { type: { subtypeOf: [ android.os.Parcel ], orUnknown: true } }
        x2: {}
        x3: { label: [ <cast> ] }
      edges:
        - x1 -recv-> x0
        - x0 -def-> x2
        - x2 -para0-> x3
    unless:
      - nodes:
          x3: { declaringType: { prefix: java. } }
fix:
  before: destination = (Address) in.readValue(Address.class.getClassLoader());
  after: destination = in.readParcelable(Address.class.getClassLoader(), Address.class);
edits:
  - before: ($1) $2.readValue($3)
    after: $2.readParcelable($3, $1.class)
