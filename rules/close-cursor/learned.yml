# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 177954ec9abfb471
flags:
  - when:
      nodes:
        x0: { label: [ query, rawQuery ], never: [ escapes, surrendered ] }
        x1: { type: { subtypeOf: [ android.database.Cursor ] } }
      edges:
        - x0 -def-> x1
    unless:
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x1 -recv-> y0
          - x0 -obliges-> y0
  - when:
      nodes:
        x0: { label: [ obtainStyledAttributes, obtainTypedArray ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ android.content.res.TypedArray ] } }
      edges:
        - x0 -def-> x1
    unless:
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x1 -recv-> y0
      - nodes:
          y0: { label: [ recycle ] }
        edges:
          - x1 -recv-> y0
          - x0 -obliges-> y0
fix:
  before: |-
    Cursor rows = db.rawQuery("SELECT id FROM notes", null);
    return rows.getCount();
  after: |-
    try (Cursor rows = db.rawQuery("SELECT id FROM notes", null)) {
        return rows.getCount();
    }
edits:
  - before: |-
      $1 $2 = $3;
      $$4;
    after: |-
      try ($1 $2 = $3) {
          $$4;
      }
