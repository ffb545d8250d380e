# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 141e3feabaea3ed5
flags:
  - when:
      nodes:
        x0: { label: [ put ], arity: [ 2 ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.ConcurrentMap ] } }
        x2: {}
        x3: { label: [ <null-check> ] }
        x4: { label: [ get ], takers: 6, locked: false }
        x5: {}
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -if-false-> x0
        - x1 -recv-> x4
        - x2 -para0-> x4
        - x5 -para0-> x3
        - x4 -def-> x5
    unless:
      - nodes:
          y0: { label: [ <null-check> ] }
        edges:
          - x5 -para0-> y0
          - y0 -if-false-> x0
  - when:
      nodes:
        x0: { label: [ put ], arity: [ 2 ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.ConcurrentMap ] } }
        x2: {}
        x3: { label: [ containsKey ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x1 -recv-> x3
        - x2 -para0-> x3
        - x3 -if-false-> x0
    unless:
      - nodes:
          x0: { locked: true }
          x3: { locked: true }
      - nodes:
          y0: { label: [ containsKey ], result: [ tested ] }
        edges:
          - x1 -recv-> y0
          - x2 -para0-> y0
          - x3 -if-false-> y0
          - y0 -if-false-> x0
fix:
  before: |-
    if (seats.containsKey(seat)) {
        return false;
    }
    seats.put(seat, passenger);
  after: |-
    if (seats.putIfAbsent(seat, passenger) != null) {
        return false;
    }
edits:
  - before: |-
      if (!$1.containsKey($2)) {
          $1.put($2, $3);
      }
    after: $1.putIfAbsent($2, $3);
  - before: |-
      if ($1.get($2) == null) {
          $1.put($2, $3);
      }
    after: $1.putIfAbsent($2, $3);
