# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 121ebdf97c5601b7
flags:
  - when:
      nodes:
        x0: { label: [ split ] }
        x1: { type: { subtypeOf: [ java.lang.String ] } }
        x2: { text: [ '"$"', '"*"', '"+"', '"."', '"?"', '"^"', '"|"' ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
  - when:
      nodes:
        x0: { label: [ replaceAll, split ] }
        x1: { type: { subtypeOf: [ java.lang.String ] } }
        x2: { value: [ File.separator ] }
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
