# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 2936f1347b16c59a
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ org.apache.catalina.util.Enumerator ] } }
fix:
  before: return new Enumerator<>(attributes.keySet());
  after: return Collections.enumeration(attributes.keySet());
edits:
  - before: new org.apache.catalina.util.Enumerator<$1>($2.iterator())
    after: java.util.Collections.enumeration($2)
  - before: new org.apache.catalina.util.Enumerator<>($$1)
    after: java.util.Collections.enumeration($$1)
