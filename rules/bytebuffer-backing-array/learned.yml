# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: b6b4d414716de692
flags:
  - when:
      nodes:
        x0: { label: [ array ], arity: [ 0 ] }
        x1: { type: { subtypeOf: [ java.nio.ByteBuffer ] } }
        x2: { label: [ <cast> ] }
      edges:
        - x1 -recv-> x0
        - x1 -para0-> x2
    unless:
      - nodes:
          y0: { label: [ arrayOffset ], outputIgnored: false }
        edges:
          - x1 -recv-> y0
fix:
  before: byte[] data = chunk.array();
  after: |-
    byte[] data = new byte[chunk.remaining()];
    chunk.duplicate().get(data);
edits:
  - before: $1 $2 = $3.array();
    after: |-
      $1 $2 = new byte[$3.remaining()];
      $3.duplicate().get($2);
