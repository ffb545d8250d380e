# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 07b7f1fc5b05993a
flags:
  - when:
      nodes:
        x0: { label: [ first, last, next ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.sql.ResultSet ] } }
        x2: { label: [ get* ], arity: [ 1, 2 ] }
      edges:
        - x1 -recv-> x0
        - x1 -recv-> x2
fix:
  before: |-
    stock.next();
    onHand = stock.getInt("on_hand");
    discontinued = stock.getBoolean("discontinued");
  after: |-
    if (stock.next()) {
        onHand = stock.getInt("on_hand");
        discontinued = stock.getBoolean("discontinued");
    }
