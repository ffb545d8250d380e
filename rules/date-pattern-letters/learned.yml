# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: ad6ab93c35be7b14
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.text.SimpleDateFormat ] } }
        x1: { origin: [ literal ], contains: [ MM, YYYY ] }
      edges:
        - x1 -para0-> x0
  - when:
      nodes:
        x0: { label: [ ofPattern ], declaringType: { subtypeOf: [ java.time.format.DateTimeFormatter ] } }
        x1: { origin: [ literal ], contains: [ MM, YYYY ] }
      edges:
        - x1 -para0-> x0
  - when:
      nodes:
        x0: { label: [ <store> ] }
        x1: { origin: [ literal ], contains: [ YYYY, dd ] }
      edges:
        - x1 -para0-> x0
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.text.SimpleDateFormat ] } }
        x1: { origin: [ literal ], contains: [ DD, MM ] }
      edges:
        - x1 -para0-> x0
  - when:
      nodes:
        x0: { label: [ ofPattern ], declaringType: { subtypeOf: [ java.time.format.DateTimeFormatter ] } }
        x1: { origin: [ literal ], contains: [ DD, MM ] }
      edges:
        - x1 -para0-> x0
