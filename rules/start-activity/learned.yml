# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 510a117faecd6bf8
flags:
  - when:
      nodes:
        x0: { label: [ startActivity ] }
        x1: { type: { subtypeOf: [ android.content.Context, androidx.fragment.app.Fragment ], orUnknown: true } }
        x2: {}
        x3: { label: [ <new> ], declaringType: { exactly: [ android.content.Intent ] }, omits: [ android.content.Context, java.lang.Class ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x2
    unless:
      - nodes:
          y0: { type: { subtypeOf: [ android.content.Intent ] } }
        edges:
          - y0 -para-> x3
      - nodes:
          y0: { label: [ <catch> ] }
        edges:
          - x0 -throw:android.content.ActivityNotFoundException-> y0
      - nodes:
          y0: { label: [ <null-check> ] }
          y1: { label: [ resolveActivity ] }
          y2: {}
        edges:
          - y0 -if-true-> x0
          - x2 -para-> y1
          - y2 -para0-> y0
          - y1 -def-> y2
      - nodes:
          y0: { label: [ <null-check> ] }
          y1: { label: [ resolveActivity ] }
          y2: {}
        edges:
          - y0 -if-true-> x0
          - x2 -recv-> y1
          - y2 -para0-> y0
          - y1 -def-> y2
      - nodes:
          y0: { label: [ setClass ] }
        edges:
          - x2 -recv-> y0
          - y0 -precedes-> x0
      - nodes:
          y0: { label: [ setClassName ] }
        edges:
          - x2 -recv-> y0
          - y0 -precedes-> x0
      - nodes:
          y0: { label: [ setComponent ] }
        edges:
          - x2 -recv-> y0
          - y0 -precedes-> x0
fix:
  before: startActivity(new Intent(Intent.ACTION_VIEW, page));
  after: |-
    try {
        startActivity(new Intent(Intent.ACTION_VIEW, page));
    } catch (ActivityNotFoundException e) {
        Toast.makeText(this, R.string.no_browser, Toast.LENGTH_SHORT).show();
    }
