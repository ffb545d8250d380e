# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 2b8f9e0c61309037
flags:
  - when:
      nodes:
        x0: { label: [ moveToFirst ], outputIgnored: true }
        x1: { type: { subtypeOf: [ android.database.Cursor ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ getCount ], result: [ tested ] }
        edges:
          - x1 -recv-> y0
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
