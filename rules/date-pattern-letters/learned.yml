# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 7bed92e2c7e91c95
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.text.SimpleDateFormat ] } }
        x1: { contains: [ MM, YYYY ] }
      edges:
        - x1 -para0-> x0
  - when:
      nodes:
        x0: { label: [ ofPattern ], declaringType: { subtypeOf: [ java.time.format.DateTimeFormatter ] } }
        x1: { contains: [ MM, YYYY ] }
      edges:
        - x1 -para0-> x0
