# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 1
learner: 1
examples: 2936f1347b16c59a
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ org.apache.catalina.util.Enumerator ] } }
fix:
  before: return new Enumerator<>(attributes.keySet());
  after: return Collections.enumeration(attributes.keySet());
