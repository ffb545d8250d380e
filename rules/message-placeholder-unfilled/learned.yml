# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 6a3a5d0c247f9945
flags:
  - when:
      nodes:
        x0: { label: [ checkArgument, checkNotNull, checkState ], declaringType: { subtypeOf: [ com.google.common.base.Preconditions ] }, template: { mark: "%", fill: [ fewer ] } }
        x1: { contains: [ "{}" ] }
      edges:
        - x1 -para1-> x0
fix:
  before: return checkNotNull(tenants.get(id), "No tenant {}", id);
  after: return checkNotNull(tenants.get(id), "No tenant %s", id);
