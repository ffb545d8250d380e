# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: ac9fb8fd29f90bdf
flags:
  - when:
      nodes:
        x0: { label: [ equals ] }
        x1: { type: { subtypeOf: [ java.lang.Boolean, java.lang.Enum, java.lang.Integer, java.lang.Long, java.lang.String, java.time.LocalDate, java.util.Optional, java.util.UUID ] } }
        x2: {}
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x1 -unrelated-> x2
