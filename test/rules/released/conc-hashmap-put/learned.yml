# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 1
learner: 1
examples: 66de598c116d4794
flags:
  - when:
      nodes:
        x0: { label: [ put ], arity: [ 2 ] }
        x1: { type: { subtypeOf: [ java.util.concurrent.ConcurrentMap ] } }
        x2: {}
        x3: { label: [ <if> ] }
        x4: { label: [ containsKey ] }
        x5: {}
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -else-> x0
        - x1 -recv-> x4
        - x2 -para0-> x4
        - x5 -cond-> x3
        - x4 -def-> x5
    unless:
      - nodes:
          y0: { label: [ <synchronized> ] }
        edges:
          - y0 -encloses-> x0
          - y0 -encloses-> x4
      - nodes:
          y0: { label: [ <synchronized> ] }
          y1: { label: [ containsKey ] }
        edges:
          - y0 -encloses-> x0
          - x1 -recv-> y1
          - x2 -para0-> y1
          - y0 -encloses-> y1
          - y1 -def-> x5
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
