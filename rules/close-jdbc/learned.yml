# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: b8bd2fe7664710b3
flags:
  - when:
      nodes:
        x0: { label: [ createStatement, prepareStatement ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ java.sql.Connection ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x0 -reaches-> y0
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
