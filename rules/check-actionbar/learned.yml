# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 95a334d431e301c5
flags:
  - when:
      nodes:
        x0: { label: [ getSupportActionBar ], result: [ dereferenced ] }
        x1: { type: { subtypeOf: [ android.support.v7.app.AppCompatActivity, androidx.appcompat.app.AppCompatDelegate ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: {}
          y1: { label: [ <null-check> ] }
        edges:
          - x0 -def-> y0
          - y0 -para0-> y1
          - y1 -uses-if-true-> x0
      - nodes:
          y0: { label: [ setSupportActionBar ] }
        edges:
          - x1 -recv-> y0
          - y0 -precedes-> x0
fix:
  before: host.getSupportActionBar().hide();
  after: |-
    if (host.getSupportActionBar() != null) {
        host.getSupportActionBar().hide();
    }
