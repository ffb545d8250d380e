# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 66de598c116d4794
flags:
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
