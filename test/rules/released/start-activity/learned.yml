# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 1
learner: 1
examples: 510a117faecd6bf8
flags:
  - when:
      nodes:
        x0: { label: [ startActivity ] }
        x1: { type: { subtypeOf: [ android.content.Context, androidx.fragment.app.Fragment ], orUnknown: true } }
        x2: {}
        x3: { label: [ <new> ], declaringType: { exactly: [ android.content.Intent ] }, arity: [ 0, 1, 2 ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x2
    unless:
      - nodes:
          y0: { type: { subtypeOf: [ android.content.Context ] } }
        edges:
          - y0 -para0-> x3
      - nodes:
          y0: { type: { subtypeOf: [ android.content.Intent ] } }
        edges:
          - y0 -para0-> x3
      - nodes:
          y0: { type: { subtypeOf: [ java.lang.Class ] } }
        edges:
          - y0 -para1-> x3
      - nodes: {}
        edges:
          - x1 -para0-> x3
      - nodes:
          y0: { label: [ <catch> ] }
        edges:
          - x0 -throw:android.content.ActivityNotFoundException-> y0
      - nodes:
          y0: { label: [ resolveActivity ], result: [ tested ] }
        edges:
          - x2 -feeds-> y0
      - nodes:
          y0: { label: [ setClass ] }
        edges:
          - x2 -recv-> y0
      - nodes:
          y0: { label: [ setClassName ] }
        edges:
          - x2 -recv-> y0
      - nodes:
          y0: { label: [ setComponent ] }
        edges:
          - x2 -recv-> y0
fix:
  before: startActivity(new Intent(Intent.ACTION_VIEW, page));
  after: |-
    try {
        startActivity(new Intent(Intent.ACTION_VIEW, page));
    } catch (ActivityNotFoundException e) {
        Toast.makeText(this, R.string.no_browser, Toast.LENGTH_SHORT).show();
    }
