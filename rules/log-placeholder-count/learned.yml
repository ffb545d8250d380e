# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 54c5ecef149e0cb0
flags:
  - when:
      nodes:
        x0: { label: [ debug, error, info, trace, warn ], template: { mark: "{}", fill: [ fewer ] } }
        x1: { type: { subtypeOf: [ org.apache.logging.log4j.Logger, org.slf4j.Logger ] } }
        x2: { origin: [ constant, literal ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
fix:
  before: LOG.warn("Login failed for %s", user);
  after: LOG.warn("Login failed for {}", user);
