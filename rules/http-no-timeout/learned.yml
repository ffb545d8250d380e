# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: e83e59ca1ea77fc6
flags:
  - when:
      nodes:
        x0: { label: [ openConnection ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ java.net.URL ], orUnknown: true } }
        x2: { type: { subtypeOf: [ java.net.HttpURLConnection ], orUnknown: true } }
        x3: { label: [ get* ] }
      edges:
        - x1 -recv-> x0
        - x0 -def-> x2
        - x2 -recv-> x3
    unless:
      - nodes:
          y0: { label: [ setReadTimeout ] }
        edges:
          - x2 -recv-> y0
          - x0 -reaches-> y0
fix:
  before: HttpURLConnection http = (HttpURLConnection) feed.openConnection();
  after: |-
    HttpURLConnection http = (HttpURLConnection) feed.openConnection();
    http.setReadTimeout(10_000);
