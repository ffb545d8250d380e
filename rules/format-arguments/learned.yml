# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: ac32b489f1901bb0
flags:
  - when:
      nodes:
        x0: { label: [ format ], declaringType: { subtypeOf: [ java.lang.String ] }, template: { mark: "%", fill: [ fewer ] } }
        x1: { contains: [ "{}" ] }
      edges:
        - x1 -para0-> x0
fix:
  before: return String.format("No order {}", id);
  after: return String.format("No order %s", id);
