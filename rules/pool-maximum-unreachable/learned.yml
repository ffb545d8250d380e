# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 9927e597cd8231de
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.util.concurrent.ThreadPoolExecutor ] } }
        x1: { type: { subtypeOf: [ java.lang.Integer ] } }
        x2: { type: { subtypeOf: [ java.lang.Integer ] } }
        x3: {}
        x4: { label: [ <new> ], declaringType: { subtypeOf: [ java.util.AbstractQueue ], prefix: java.util.concurrent.LinkedBlocking }, arity: [ 0 ] }
      edges:
        - x1 -para0-> x0
        - x2 -para1-> x0
        - x3 -para4-> x0
        - x4 -def-> x3
    unless:
      - nodes:
          x1: { text: [ "0" ] }
