# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 80f6bc3d5a57daaf
flags:
  - when:
      nodes:
        x0: { label: [ createStatement, prepareCall, prepareStatement ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ java.sql.Connection ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ <method> ], returns: { subtypeOf: [ java.sql.ResultSet ] } }
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x1 -feeds-> y0
          - x0 -reaches-> y0
      - nodes:
          y0: {}
          y1: { label: [ closeOnCompletion ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
fix:
  before: |-
    Statement statement = db.createStatement();
    statement.execute(ddl);
  after: |-
    try (Statement statement = db.createStatement()) {
        statement.execute(ddl);
    }
edits:
  - before: |-
      $1 $2 = $3;
      $$4;
    after: |-
      try ($1 $2 = $3) {
          $$4;
      }
