import { parseLearned, printLearned } from "../../src/rule/learned-file.js";
import { expectVerdicts } from "../support/engine.js";

/** Repositories hold files like this one, so it must stay readable and keep its meaning. */
const FORMAT_1 = `# Written by \`precedent learn\`. To change the rule, change its examples and learn again.

format: 1
learner: 1
examples: 0123456789abcdef
flags:
  - when:
      nodes:
        x0: { label: [ delete ], arity: [ 0 ], outputIgnored: true }
        x1: { type: { subtypeOf: [ java.io.File ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ exists ], result: [ tested ] }
        edges:
          - x1 -recv-> y0
      - nodes:
          x0: { within: [ <finally> ] }
fix:
  before: f.delete();
  after: Files.delete(f.toPath());
`;

test("format 1 is read, and written back with only its version changed", async () => {
  const rule = parseLearned(FORMAT_1, "learned.yml");
  expect(printLearned(rule)).toBe(FORMAT_1.replace("format: 1", "format: 2"));
  await expectVerdicts(
    rule.formula,
    `void bare(File f) { f.delete(); } // !
    void unknown() { target().delete(); } // !
    void tested(File f) { f.delete(); if (f.exists()) fail(); }
    void last(File f) { try { go(); } finally { f.delete(); } }`,
  );
});

test.each([
  ["format: 1", "format: 3\nnovel: true", /learned.yml:3: .*Upgrade Precedent/],
  ["x1 -recv-> x0", "x1 -calls-> x0", /learned.yml:12: .*is not an edge/],
  ["x1 -recv-> x0", "x7 -recv-> x0", /learned.yml:7: .*does not declare/],
  ["x1 -recv-> y0", "x1 -recv-> y1", /does not declare/],
  ["label: [ delete ], ", "", /has no anchor/],
  ["subtypeOf: [ java.io.File ]", "regex: a+", /learned.yml:10: .*regex.* not a known key/],
])("with %s changed to %s, it is refused", (from, to, message) => {
  expect(() => parseLearned(FORMAT_1.replace(from, to), "learned.yml")).toThrow(message);
});
