# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: b7c2e22dc6562a50
flags:
  - when:
      nodes:
        x0: { label: [ checkArgument, checkNotNull, checkState ], declaringType: { subtypeOf: [ com.google.common.base.Preconditions ] }, template: { mark: "%", fill: [ fewer ] } }
        x1: { contains: [ "{}" ] }
      edges:
        - x1 -para1-> x0
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { subtypeOf: [ java.lang.Exception ], suffix: Exception }, arity: [ 1 ] }
        x1: {}
        x2: { label: [ <concat> ] }
        x3: { origin: [ literal ], contains: [ "{}" ] }
      edges:
        - x1 -para0-> x0
        - x2 -def-> x1
        - x3 -para0-> x2
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.io.IOException, java.lang.IllegalArgumentException, java.lang.IllegalStateException, java.lang.RuntimeException ] } }
        x1: { contains: [ "{}" ] }
        x2: {}
      edges:
        - x1 -para0-> x0
        - x2 -para1-> x0
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { subtypeOf: [ java.lang.Exception ], suffix: Exception }, arity: [ 1 ] }
        x1: {}
        x2: { label: [ <concat> ] }
        x3: { origin: [ literal ], contains: [ "%s" ] }
      edges:
        - x1 -para0-> x0
        - x2 -def-> x1
        - x3 -para0-> x2
fix:
  before: return checkNotNull(tenants.get(id), "No tenant {}", id);
  after: return checkNotNull(tenants.get(id), "No tenant %s", id);
