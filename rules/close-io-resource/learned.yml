# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: cdfd570a3643b0fb
flags:
  - when:
      nodes:
        x0: { label: [ <new> ], declaringType: { exactly: [ java.io.FileInputStream, java.io.FileOutputStream, java.io.FileReader, java.io.FileWriter ] }, never: [ escapes, passed ] }
        x1: { label: [ <method> ], methodKind: [ method ] }
    unless:
      - nodes:
          y0: {}
          y1: { label: [ close ], within: [ <finally> ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
  - when:
      nodes:
        x0: { label: [ newBufferedReader, newBufferedWriter, newInputStream, newOutputStream ], declaringType: { subtypeOf: [ java.nio.file.Files ] }, never: [ escapes, passed ] }
    unless:
      - nodes:
          y0: {}
          y1: { label: [ close ], within: [ <finally> ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
  - when:
      nodes:
        x0: { label: [ openInputStream, openOutputStream, openStream ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ java.io.Closeable ] } }
      edges:
        - x0 -def-> x1
    unless:
      - nodes:
          y0: { label: [ close ], within: [ <finally> ] }
        edges:
          - x1 -recv-> y0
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
