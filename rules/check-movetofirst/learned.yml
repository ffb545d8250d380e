# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 6e71508ba7530ffc
flags:
  - when:
      nodes:
        x0: { label: [ moveToFirst ], outputIgnored: true }
        x1: { type: { subtypeOf: [ android.database.Cursor ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ <rel-op> ], operator: == }
          y1: { label: [ getCount ] }
          y2: {}
          y3: { text: [ "1" ] }
        edges:
          - y0 -if-true-> x0
          - x1 -recv-> y1
          - y2 -para0-> y0
          - y1 -def-> y2
          - y3 -para1-> y0
      - nodes:
          y0: { label: [ <rel-op> ], operator: ">" }
          y1: { label: [ getCount ] }
          y2: {}
          y3: { text: [ "0" ] }
        edges:
          - y0 -if-true-> x0
          - x1 -recv-> y1
          - y2 -para0-> y0
          - y1 -def-> y2
          - y3 -para1-> y0
      - nodes:
          y0: { label: [ <rel-op> ], operator: ">" }
          y1: { label: [ getCount ] }
          y2: {}
        edges:
          - x0 -leads-to-> y0
          - x1 -recv-> y1
          - y1 -def-> y2
          - y2 -para0-> y0
      - nodes:
          y0: { label: [ getCount ] }
          y1: {}
          y2: { label: [ <new-array> ] }
        edges:
          - x1 -recv-> y0
          - y0 -def-> y1
          - y1 -para0-> y2
      - nodes:
          y0: { label: [ isAfterLast ], result: [ tested ] }
        edges:
          - x1 -recv-> y0
fix:
  before: |-
    info.moveToFirst();
    size = info.getLong(info.getColumnIndexOrThrow("_size"));
  after: |-
    if (info.moveToFirst()) {
        size = info.getLong(info.getColumnIndexOrThrow("_size"));
    }
