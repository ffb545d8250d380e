import { changeBetween, javaClass, places, review, reviewOfNew } from "./support.js";

const withComment = (comment: string) =>
  javaClass(`\n  // ${comment}\n  void save(File dir) {\n    dir.mkdirs();\n  }`);
const PLAIN = withComment("plain");
const GBK_COMMENT = Buffer.from("b4b4bda8c4bfc2bc", "hex").toString("latin1");

test.each<[string, Uint8Array]>([
  ["CRLF", Buffer.from(PLAIN.replaceAll("\n", "\r\n"))],
  ["a byte-order mark", Buffer.from(`\ufeff${PLAIN}`)],
  ["UTF-16, little end first", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
  ["UTF-16, big end first", Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16()],
  ["a Latin-1 comment", Buffer.from(withComment("Größe für später"), "latin1")],
  ["a GBK comment", Buffer.from(withComment(GBK_COMMENT), "latin1")],
  ["emoji", Buffer.from(withComment("📁".repeat(50)))],
  ["no final line end", Buffer.from(PLAIN.trimEnd())],
])("a file with %s gives the same finding", async (_, bytes) => {
  const { findings, skipped } = await review(changeBetween({}, { "Exports.java": bytes }));
  expect(findings).toMatchObject([{ line: 6, column: 9, code: "    dir.mkdirs();" }]);
  expect(skipped).toEqual([]);
});

test("a file of 6,000 methods", async () => {
  const methods = Array.from(
    { length: 6000 },
    (_, i) => `\n  void step${i}(File dir) { ${i % 1000 ? "use" : ""}(dir.mkdirs()); }`,
  );
  const result = await reviewOfNew(methods.join("").replaceAll(" (dir.mkdirs());", " dir.mkdirs();"));
  expect(result.findings.map(({ line }) => line)).toEqual([4, 1004, 2004, 3004, 4004, 5004]);
  expect(result.skipped).toEqual([]);
});

test("a concatenation of 3,000 terms", async () => {
  const terms = Array.from({ length: 3000 }, (_, i) => (i % 2 ? "name" : `"part ${i}"`)).join("\n      + ");
  const result = await reviewOfNew(
    `\n  void save(File dir, String name) {\n    log(${terms});\n    dir.mkdirs();\n  }`,
  );
  expect(places(result)).toEqual(["Exports.java:3005"]);
  expect(result.skipped).toEqual([]);
});

describe("syntax that the grammar rejects", () => {
  const SAVE = `\n  void save(File dir) {\n    dir.mkdirs();\n  }`;
  const newer = (statement: string) => `\n  Exports(File dir) {\n    ${statement}\n    match (dir) { _ => go(); }\n  }`;

  test("in a neighbouring method costs nothing", async () => {
    const result = await reviewOfNew(newer("check(dir);") + SAVE);
    expect(places(result)).toEqual(["Exports.java:9"]);
    expect(result.skipped).toEqual([]);
  });

  test("in a method that could hold a finding is reported", async () => {
    const result = await reviewOfNew(newer("dir.mkdirs();") + SAVE);
    expect(places(result)).toEqual(["Exports.java:9"]);
    expect(result.skipped).toEqual([
      { path: "Exports.java", line: 4, kind: "unreadable", reason: expect.stringContaining("newer than the parser") },
    ]);
  });

  test.each([
    [
      "a merge conflict",
      javaClass(
        `\n<<<<<<< HEAD\n  void save(File dir) {\n=======\n  void store(File dir) {\n>>>>>>> topic\n    dir.mkdirs();\n  }`,
      ),
    ],
    [
      "a file that is cut short",
      `import java.io.File;\nclass Exports {\n  void save(File dir) {\n    dir.mkdirs();\n    write(`,
    ],
    ["a brace too many", javaClass(`\n  void save(File dir) {\n    log(); }}\n    dir.mkdirs();\n  }`)],
    ["a template", javaClass(`\n  #if ($local)\n  void \${name}(File dir) #end {\n    dir.mkdirs();\n  }`)],
  ])("never passes in silence: %s", async (_, text) => {
    const { findings, skipped } = await review(changeBetween({}, { "Exports.java": text }));
    expect(findings.length + skipped.length).toBeGreaterThan(0);
  });
});

test("nesting past the limit costs only its method", async () => {
  const deep = `\n  void deep(File dir) { ${"if (a) {".repeat(20_000)} dir.mkdirs(); ${"}".repeat(20_000)} }`;
  const result = await reviewOfNew(`${deep}\n  void save(File dir) { dir.mkdirs(); }`);
  expect(places(result)).toEqual(["Exports.java:5"]);
  expect(result.skipped).toMatchObject([{ line: 4, reason: expect.not.stringContaining("Precedent failed") }]);
});
