import { learnInFull, learnRule } from "../../src/learn/learn-rule.js";
import { printLearned } from "../../src/rule/learned-file.js";
import { exampleFiles, expectVerdicts, flags, inClass, learn } from "../support/engine.js";

const checked = (call, around = "%") =>
  `void m(File f, File g) {\n${around.replace("%", `[[${call};|if (!${call}) fail();]]`)}\n}`;
const FIXES = [
  checked("f.delete()"),
  checked("g.delete()", "if (f.exists()) { % }"),
  checked("f.getParentFile().delete()", "log(g); %"),
];
const DELETES = `void ignores(File f) { f.delete(); } // !
  boolean returns(File f) { return f.delete(); }
  void namesake(Draft d) { d.delete(); }`;
const learnFrom = (files: Record<string, string>) =>
  learnRule({ id: "r", examples: Object.entries(files).map(([name, text]) => ({ name, text })) });

describe("learns from", () => {
  test("one fix", async () => {
    await expectVerdicts(await learn(FIXES.slice(0, 1)), DELETES);
  });

  test("fifty fixes", async () => {
    await expectVerdicts(
      await learn(Array.from({ length: 50 }, (_, i) => checked("f.delete()", `step${i}(f, g); % step${i % 7}(f);`))),
      DELETES,
    );
  });

  test("marked lines alone", async () => {
    const marked = `void m(File f, File g) {
      // ruleid: r
      f.getParentFile().delete();
      // ruleid: other, r
      // An explanation may come between.
      g.delete();
      // ok: r
      log(f.delete());
    }`;
    await expectVerdicts(await learn([], [marked]), DELETES);
  });

  test("methods of 300 lines with unrelated edits", async () => {
    const filler = (from) =>
      Array.from(
        { length: 150 },
        (_, i) => `if (f.length() > ${i}) log(g.getName(), [[${i}|${i % 9 ? i : from}]]);`,
      ).join("\n");
    await expectVerdicts(
      await learn([1, 2, 3].map((n) => checked("f.delete()", `${filler(n)}\n%\n${filler(-n)}`))),
      DELETES,
    );
  });

  test("files in which other methods changed too", async () => {
    const noise = ["[[oldName|newName]]();", "[[|log(1);]]", 'show([["a"|"b"]]);'];
    await expectVerdicts(await learn(FIXES.map((fix, i) => `void other() { ${noise[i]} } ${fix}`)), DELETES);
  });

  test("a fixed method that still holds a second fault", async () => {
    await expectVerdicts(await learn([checked("f.delete()", "g.delete();\n%"), ...FIXES]), DELETES);
  });

  test("a fix that changes only an import", async () => {
    const using = (library) => `import ${library}.Clock; class A { long m() { return Clock.now(); } }`;
    const { formula } = await learnFrom({ "a.before.java": using("legacy"), "a.after.java": using("modern") });
    expect(await flags(formula, "long m() { return legacy.Clock.now(); }")).toBe(true);
    expect(await flags(formula, "long m() { return modern.Clock.now(); }")).toBe(false);
  });
});

test("the order and names of files change nothing", async () => {
  const guarded = (test) => `void m(File f) { if (${test})\n// ok: r\nf.delete(); }`;
  const marked = [guarded("f.isHidden()"), guarded("f.length() == 0")];
  const printed = async (examples) => printLearned(await learnRule({ id: "r", examples }));
  expect(await printed(exampleFiles(FIXES.toReversed(), marked.toReversed()).reverse())).toBe(
    await printed(exampleFiles(FIXES, marked)),
  );
});

test("keeps the shortest fix for comments", async () => {
  const { fix } = await learnRule({ id: "r", examples: exampleFiles(FIXES) });
  expect(fix).toEqual({ before: "f.delete();", after: "if (!f.delete()) fail();" });
});

test("one fix of another kind is left out, and named", async () => {
  const odd = "void m(File f, String s) { f.delete(); log(s.toLowerCase([[|Locale.ROOT]])); }";
  const { rule, leftOut } = await learnInFull({ id: "r", examples: exampleFiles([FIXES[0], odd, FIXES[1]]) });
  expect(leftOut).toEqual([{ file: "fix2.before.java", line: 1 }]);
  await expectVerdicts(rule.formula, DELETES);
});

describe("markers", () => {
  const deleting = (marker) => inClass(`void m(File f) {\n${marker}\nf.delete(); }`);

  test("and the names of a pair are read in any case", async () => {
    const [before, after] = exampleFiles(FIXES.slice(0, 1));
    const { formula } = await learnFrom({
      "X.Before.java": before.text,
      "X.AFTER.java": after.text,
      "safe.java": inClass("void m(File f) { if (f.isHidden())\n// OK: r\nf.delete(); }"),
    });
    await expectVerdicts(formula, `${DELETES}\nvoid hidden(File g) { if (g.isHidden()) g.delete(); }`);
  });

  test.each(["// ruleid: rr", "// ruleid:"])("that are passed over are named: %s", async (marker) => {
    const text = inClass(`void m(File f) {\n// ruleid: r\nf.delete(); }\nvoid n(File f) {\n${marker}\nf.mkdir(); }`);
    const { notes } = await learnInFull({ id: "r", examples: [{ name: "a.java", text }] });
    expect(notes).toMatchObject([{ path: "a.java", line: 5 }]);
  });

  test("can stand above a signature", async () => {
    const method = (marker, rest) => `\n// ${marker}: r\nprotected void finalize() { ${rest} }`;
    await expectVerdicts(
      await learn([], [method("ruleid", "free();"), method("ruleid", "log(1);")]),
      `protected void finalize() { other(); } // !
      void close() { free(); }`,
    );
  });

  test("can stand above an operator", async () => {
    const test = (marker, type) => `boolean m(${type} a, ${type} b) {\n// ${marker}: r\nreturn a == b; }`;
    await expectVerdicts(
      await learn([], [test("ruleid", "String"), test("ok", "int")]),
      `void texts(String s, File f) { if (s != f.getName()) go(); } // !
      void numbers(long m, long n) { if (m == n) go(); }`,
    );
  });

  test("alone in a file must be for this rule", async () => {
    await expect(learnFrom({ "a.java": deleting("// ruleid:") })).rejects.toThrow("a.java:2");
  });
});

describe("no rule", () => {
  test("when two fixes have nothing in common", async () => {
    await expect(learn([FIXES[0], "Object m() { return [[new Long(1)|Long.valueOf(1)]]; }"])).rejects.toThrow(
      /fix1.before.java:1, fix2.before.java:1 change no call in the same way/,
    );
  });

  test("when it would be only a common method name", async () => {
    await expect(learn(["a", "b", "c"].map((name) => checked(`${name}().next()`)))).rejects.toThrow(
      /`_.next\(…\)`, which would flag unrelated code/,
    );
  });

  test("when unrelated calls only got the same treatment", async () => {
    await expect(learn([FIXES[0], checked("source().next()")])).rejects.toThrow(
      /fix1.before.java:1, fix2.before.java:1 change no call in the same way/,
    );
  });

  test("when the same code is marked both ways", async () => {
    const marked = (marker) => `void m(File f) {\n// ${marker}: r\nf.delete(); }`;
    await expect(learn([], [marked("ruleid"), marked("ok")])).rejects.toThrow(/marked2.java:3 .* marked1.java:3/);
  });

  test("when nothing shows the fault", async () => {
    await expect(learn([], ["void m(File f) {\n// ok: r\nf.delete(); }"])).rejects.toThrow(
      "No example shows the fault",
    );
  });
});

test.each([
  [{ "a.before.java": "class A {}" }, "a.before.java: its partner is missing. Add a.after.java."],
  [
    { "a.before.java": inClass("void m() { go(); }"), "a.after.java": inClass("void m() { /* same */ go(); }") },
    "a.after.java: no method does anything other",
  ],
  [
    { "a.before.java": inClass("void m() { go(); }"), "a.after.java": inClass("void m() {\ngo(; }") },
    "a.after.java:2: this is not Java",
  ],
  [{ "a.java": inClass("void m() { go(); }") }, "a.java: the file marks no example"],
  [{ "a.java": inClass("void m() {\n// ruleid: typo\ngo(); }") }, "a.java:2: the marker is for another rule"],
  [{ "a.java": inClass("void m() { go(); // ruleid: r\n}") }, "a.java:1: the marker follows code"],
])("bad input is named (%#)", async (files, message) => {
  await expect(learnFrom(files)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
