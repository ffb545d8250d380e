# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: cd1f8bac8201c4f0
flags:
  - when:
      nodes:
        x0: { label: [ newFixedThreadPool ], declaringType: { subtypeOf: [ java.util.concurrent.Executors ] }, never: [ escapes, passed ] }
        x1: { label: [ <method> ], methodKind: [ method ] }
    unless:
      - nodes:
          x1: { annotated: [ Bean ] }
      - nodes:
          x1: { name: [ init*, initialize*, onCreate*, setUp*, setup* ] }
      - nodes:
          x1: { name: [ start ] }
      - nodes:
          y0: {}
          y1: { label: [ close ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ shutdown ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
          - x0 -leads-to-> y1
      - nodes:
          y0: {}
          y1: { label: [ shutdownNow ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.util.Timer ] }, never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ java.util.Timer ], orUnknown: true } }
        x2: { label: [ schedule ], arity: [ 2 ] }
        x3: { label: [ <method> ], methodKind: [ method ] }
      edges:
        - x0 -def-> x1
        - x1 -recv-> x2
    unless:
      - nodes:
          y0: { label: [ cancel ] }
        edges:
          - x1 -recv-> y0
fix:
  before: |-
    ExecutorService senders = Executors.newFixedThreadPool(threads);
    for (Runnable mail : mails) {
        senders.execute(mail);
    }
  after: |-
    ExecutorService senders = Executors.newFixedThreadPool(threads);
    for (Runnable mail : mails) {
        senders.execute(mail);
    }
    senders.shutdown();
edits:
  - before: |-
      $1 $2 = $3;
      $$4;
    after: |-
      $1 $2 = $3;
      try {
          $$4;
      } finally {
          $2.shutdown();
      }
