# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 24e6a123dc8815bc
flags:
  - when:
      nodes:
        x0: { label: [ <throw> ], within: [ <finally> ] }
        x1: { type: { subtypeOf: [ java.lang.Exception ], orUnknown: true } }
      edges:
        - x1 -para0-> x0
fix:
  before: throw new UncheckedIOException(e);
  after: LOG.warn("Cannot close the export", e);
