# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: b5cb5fd728e27c0d
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.io.FileInputStream, java.io.FileOutputStream, java.io.FileReader, java.io.FileWriter ] }, never: [ escapes, surrendered ] }
        x1: { label: [ <method> ], methodKind: [ constructor, method ] }
    unless:
      - nodes:
          y0: {}
          y1: { label: [ close ], within: [ <finally> ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ close ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
          - x0 -ensures-> y1
      - nodes:
          y0: {}
          y1: { label: [ getChannel ], outputIgnored: false }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
  - when:
      nodes:
        x0: { label: [ openInputStream, openOutputStream, openStream ], never: [ escapes, surrendered ] }
        x1: { type: { subtypeOf: [ java.io.Closeable ] } }
        x2: { label: [ <method> ], methodKind: [ constructor, method ] }
      edges:
        - x0 -def-> x1
    unless:
      - nodes:
          y0: { label: [ close ], within: [ <finally> ] }
        edges:
          - x1 -recv-> y0
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x1 -recv-> y0
          - x0 -ensures-> y0
  - when:
      nodes:
        x0: { label: [ newBufferedReader, newBufferedWriter, newInputStream, newOutputStream ], declaringType: { subtypeOf: [ java.nio.file.Files ] }, never: [ escapes, surrendered ] }
        x1: { label: [ <method> ], methodKind: [ constructor, method ] }
    unless:
      - nodes:
          y0: {}
          y1: { label: [ close ], within: [ <finally> ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ close ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
          - x0 -ensures-> y1
fix:
  before: |-
    InputStream in = new FileInputStream(file);
    return in.readAllBytes();
  after: |-
    try (InputStream in = new FileInputStream(file)) {
        return in.readAllBytes();
    }
edits:
  - before: |-
      $1 $2 = $3;
      $$4;
      $2.close();
    after: |-
      try ($1 $2 = $3) {
          $$4;
      }
  - before: |-
      $1 $2 = $3;
      $$4;
    after: |-
      try ($1 $2 = $3) {
          $$4;
      }
