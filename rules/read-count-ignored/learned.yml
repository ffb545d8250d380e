# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 006e9ff8b523977a
flags:
  - when:
      nodes:
        x0: { label: [ read ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.io.InputStream ] } }
        x2: {}
      edges:
        - x1 -recv-> x0
        - x2 -para0-> x0
    unless:
      - nodes:
          x1: { type: { subtypeOf: [ java.io.ByteArrayInputStream ] } }
      - nodes:
          x1: { type: { subtypeOf: [ java.io.FileInputStream ] } }
      - nodes:
          y0: { label: [ <new> ], declaringType: { exactly: [ java.io.BufferedInputStream ] } }
          y1: {}
          y2: { label: [ <new> ], declaringType: { exactly: [ java.io.ByteArrayInputStream ] } }
        edges:
          - y0 -def-> x1
          - y1 -para-> y0
          - y2 -def-> y1
      - nodes:
          y0: { label: [ <new> ], declaringType: { exactly: [ java.io.DataInputStream ] } }
          y1: {}
          y2: { label: [ <new> ], declaringType: { exactly: [ java.io.ByteArrayInputStream ] } }
        edges:
          - y0 -def-> x1
          - y1 -para-> y0
          - y2 -def-> y1
fix:
  before: in.read(image);
  after: new DataInputStream(in).readFully(image);
edits:
  - before: $1.read($$2)
    after: new java.io.DataInputStream($1).readFully($$2)
