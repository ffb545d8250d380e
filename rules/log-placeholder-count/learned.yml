# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: aa676c3570ee89f6
flags:
  - when:
      nodes:
        x0: { label: [ debug, error, info, trace, warn ], template: { mark: "{}", fill: [ fewer ] } }
        x1: { type: { subtypeOf: [ org.slf4j.Logger ] } }
      edges:
        - x1 -recv-> x0
fix:
  before: LOG.warn("Login failed for %s", user);
  after: LOG.warn("Login failed for {}", user);
