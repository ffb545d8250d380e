# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: c8160c19323d8ae6
flags:
  - when:
      nodes:
        x0: { label: [ add, remove ], outputIgnored: true, repeated: true }
        x1: { type: { subtypeOf: [ java.util.AbstractCollection ] } }
        x2: { label: [ <loop> ] }
      edges:
        - x1 -recv-> x0
        - x2 -encloses-> x0
        - x1 -recv-> x2
        - x0 -reaches-> x2
    unless:
      - nodes:
          x1: { type: { subtypeOf: [ java.util.concurrent.ConcurrentLinkedQueue ] } }
      - nodes:
          x1: { type: { subtypeOf: [ java.util.concurrent.ConcurrentSkipListSet ] } }
      - nodes:
          x1: { type: { subtypeOf: [ java.util.concurrent.CopyOnWriteArraySet ] } }
      - nodes:
          y0: {}
          y1: { label: [ <rel-op> ], operator: ">" }
        edges:
          - y0 -para-> x0
          - y0 -para1-> y1
          - y1 -if-true-> x0
