# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: fa70509976abf141
flags:
  - when:
      nodes:
        x0: { label: [ getBytes ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.lang.String ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          x1: { modifiers: [ final ] }
      - nodes:
          x1: { origin: [ literal ] }
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.io.InputStreamReader, java.io.OutputStreamWriter ] }, arity: [ 1 ] }
fix:
  before: out.write(name.getBytes());
  after: out.write(name.getBytes(StandardCharsets.UTF_8));
edits:
  - before: $1.getBytes()
    after: $1.getBytes(java.nio.charset.StandardCharsets.UTF_8)
