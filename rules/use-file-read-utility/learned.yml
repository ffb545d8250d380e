# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: aeb3ef9815110e83
flags:
  - when:
      nodes:
        x0: { label: [ getInputStream ] }
        x1: { type: { subtypeOf: [ java.net.URLConnection ], orUnknown: true } }
        x2: {}
        x3: { label: [ <new> ], declaringType: { exactly: [ java.io.InputStreamReader ] }, takers: 2 }
        x4: {}
        x5: { label: [ <new> ], declaringType: { exactly: [ java.io.BufferedReader ] } }
        x6: { type: { subtypeOf: [ java.io.BufferedReader ], orUnknown: true } }
        x7: { label: [ readLine ], never: [ dereferenced ], takers: 2 }
        x8: { label: [ <loop> ], effects: 1 }
        x9: {}
        x10: { label: [ <null-check> ] }
        x11: { label: [ append ] }
        x12: { type: { subtypeOf: [ java.lang.Appendable ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
        - x0 -def-> x2
        - x2 -feeds-> x3
        - x3 -def-> x4
        - x4 -para0-> x5
        - x5 -def-> x6
        - x6 -recv-> x7
        - x8 -always-> x7
        - x7 -def-> x9
        - x9 -para0-> x10
        - x8 -always-> x10
        - x10 -if-true-> x8
        - x9 -feeds-> x11
        - x8 -always-> x11
        - x10 -if-true-> x11
        - x12 -recv-> x11
  - when:
      nodes:
        x0: { label: [ getInputStream ] }
        x1: { type: { subtypeOf: [ java.net.URLConnection ], orUnknown: true } }
        x2: {}
        x3: { label: [ <new> ], declaringType: { exactly: [ java.io.InputStreamReader ] }, takers: 2 }
        x4: {}
        x5: { label: [ <new> ], declaringType: { exactly: [ java.io.BufferedReader ] } }
        x6: { type: { subtypeOf: [ java.io.BufferedReader ], orUnknown: true } }
        x7: { label: [ readLine ] }
        x8: { label: [ <loop> ], effects: 1 }
        x9: {}
        x10: { label: [ <null-check> ] }
        x11: { label: [ <concat> ] }
      edges:
        - x1 -recv-> x0
        - x0 -def-> x2
        - x2 -feeds-> x3
        - x3 -def-> x4
        - x4 -para0-> x5
        - x5 -def-> x6
        - x6 -recv-> x7
        - x8 -always-> x7
        - x7 -def-> x9
        - x9 -para0-> x10
        - x8 -always-> x10
        - x10 -if-true-> x8
        - x9 -feeds-> x11
        - x8 -always-> x11
        - x10 -if-true-> x11
fix:
  before: |-
    BufferedReader reader = new BufferedReader(new InputStreamReader(connection.getInputStream(), UTF_8));
    StringBuilder text = new StringBuilder();
    String line;
    while ((line = reader.readLine()) != null) {
        text.append(line);
    }
    return text.toString();
  after: |-
    try (InputStream in = connection.getInputStream()) {
        return new String(in.readAllBytes(), UTF_8);
    }
