# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 12a811fbbf6f8f0a
flags:
  - when:
      nodes:
        x0: { label: [ <catch> ], never: [ escapes, surrendered ], repeated: false, caught: { exactly: [ java.lang.InterruptedException ] } }
    unless:
      - nodes:
          x0: { remarked: true }
      - nodes:
          x0: { within: [ <lambda> ] }
      - nodes:
          y0: { label: [ <method> ], name: [ done ] }
      - nodes:
          y0: { label: [ <method> ], name: [ main ] }
      - nodes:
          y0: { label: [ <method> ], name: [ run ] }
      - nodes:
          y0: { label: [ <store> ] }
        edges:
          - x0 -encloses-> y0
      - nodes:
          y0: { label: [ <throw> ] }
        edges:
          - x0 -encloses-> y0
      - nodes:
          y0: { label: [ exit ], declaringType: { subtypeOf: [ java.lang.System ] } }
        edges:
          - x0 -encloses-> y0
      - nodes:
          y0: { label: [ interrupt ] }
          y1: {}
          y2: { label: [ currentThread ], declaringType: { subtypeOf: [ java.lang.Thread ] } }
        edges:
          - x0 -reaches-> y0
          - y1 -recv-> y0
          - y2 -def-> y1
      - nodes:
          y0: { label: [ set ] }
        edges:
          - x0 -encloses-> y0
fix:
  before: |-
    try {
        Thread.sleep(millis);
    } catch (InterruptedException e) {
    }
  after: |-
    try {
        Thread.sleep(millis);
    } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
    }
edits:
  - before: |-
      catch (java.lang.InterruptedException $1) {
          $$2;
      }
    after: |-
      catch (java.lang.InterruptedException $1) {
          java.lang.Thread.currentThread().interrupt();
          $$2;
      }
