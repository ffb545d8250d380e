# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: a68243d1b961a564
flags:
  - when:
      nodes:
        x0: { label: [ orElse ] }
        x1: { type: { subtypeOf: [ java.util.Optional ], orUnknown: true } }
        x2: {}
        x3: { label: [ save, saveAndFlush ] }
        x4: { type: { subtypeOf: [ org.springframework.data.repository.CrudRepository ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
        - x3 -def-> x2
        - x4 -recv-> x3
