# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 1856670d5aebdb1e
flags:
  - when:
      nodes:
        x0: { label: [ find, lines, list, walk ], declaringType: { subtypeOf: [ java.nio.file.Files ] }, result: [ dereferenced ], never: [ escapes ] }
    unless:
      - nodes:
          x0: { within: [ <lambda> ] }
      - nodes:
          y0: { label: [ <method> ], returns: { subtypeOf: [ java.util.stream.Stream ] } }
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x0 -reaches-> y0
fix:
  before: |-
    Stream<Path> paths = Files.walk(root);
    visitor.accept(paths.findFirst().orElseThrow());
  after: |-
    try (Stream<Path> paths = Files.walk(root)) {
        visitor.accept(paths.findFirst().orElseThrow());
    }
