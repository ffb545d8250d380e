import { explainLine } from "../../src/match/explain.js";
import { RuleIndex } from "../../src/match/rule-index.js";
import { findViolations } from "../../src/match/violations.js";
import type { Pattern, Predicates } from "../../src/rule/formula.js";
import { describeInWords } from "../../src/rule/describe.js";
import { graphOf } from "../support/engine.js";
import { formulaOf } from "../support/formulas.js";

const formula = formulaOf(
  `x0: {label: [getParentFile], result: [dereferenced]}, x1: {type: {subtypeOf: [java.io.File], orUnknown: true}}
    | x1 -recv-> x0`,
  "y0: {label: [<null-check>]}, y1: {} | x0 -def-> y1, y1 -para0-> y0",
);

test("a rule reads as plain words", () => {
  expect(describeInWords(formula)).toMatchSnapshot();
});

test.each([
  [
    "void m(File out) { out.getParentFile().delete(); }",
    /^Flagged.*\n- .*getParentFile\/0 on line 1\n- `file`: out: File/,
  ],
  [
    "void m(File f) { var p = f.getParentFile();\nif (p != null) p.delete(); }",
    /exception 1 spares it: .*null check[^]*on line 2/,
  ],
  [
    "void m(Folder f) { f.getParentFile().delete(); }",
    /needs that the type of `file` is `java.io.File`.*, but this is f: Folder/,
  ],
  ["void m(File f) { log(f.getParentFile()); }", /needs that the result .* is dereferenced/],
  ["void m(File f) { go();\nf.getParentFile().delete(); }", /line 1 does not have .* Try line 2/],
])("explains %s", async (members, explanation) => {
  expect(await explainLine(formula, graphOf(members), 1)).toMatch(explanation);
});

describe("order, locks and declarations", () => {
  const rule = formulaOf(
    "x0: {label: [delete]}, x1: {type: {subtypeOf: [java.io.File]}} | x1 -recv-> x0",
    "y0: {label: [exists]} | x1 -recv-> y0, y0 -if-true-> x0",
    "x0: {locked: true}",
    "y0: {label: [<method>], annotated: [Cleaner]}",
    "y0: {label: [close]} | x0 -ensures-> y0",
  );
  test.each([
    [
      "void m(File f) { f.delete();\nif (f.exists()) log(); }",
      /Exception 1 needs that `file.delete\(…\)` runs only when `file.exists\(…\)` is true, which is not so for exists\/0 on line 2/,
    ],
    ["void m(File f) { f.delete(); }", /Exception 1 needs that the method has `file.exists/],
    [
      "void m(File f) { f.delete(); }",
      /Exception 2 needs that a lock is held at `file.delete.*, which is not so on line 1/,
    ],
    ["void m(File f) { f.delete(); }", /Exception 3 needs that .* has `@Cleaner`, but this is Subject.m\(File\)/],
    ["synchronized void m(File f) { f.delete(); }", /exception 2 spares it: a lock is held/],
    [
      "void m(File f) { need(f); f.delete(); }\nvoid need(File g) { if (!g.exists()) throw new Error(); }",
      /exception 1 spares it[^]*exists\/0, inside the helper `need`, which line 1 calls/,
    ],
    [
      "private void m(File f) { f.delete(); }\nvoid c(File g) { if (g.exists()) m(g); }",
      /exception 1 spares it[^]*exists\/0, which every caller of this private method does first/,
    ],
    [
      "private void m(File f) { f.delete(); }\nsynchronized void c(File g) { m(g); }",
      /exception 2 spares it[^]*Every caller of this private method holds a lock/,
    ],
    [
      "void m(File f) { try (var r = open()) { f.delete(); } }",
      /even one that throws[^]*close\/0.*, done for the resource on line 1/,
    ],
  ])("explains %s", async (members, explanation) => {
    expect(await explainLine(rule, graphOf(members, "m"), 1)).toMatch(explanation);
  });
});

test("a getter that is called again is a repeat of the same finding", async () => {
  const graph = graphOf(
    "void m(File f, File g) { f.getParentFile().a(); g.getParentFile().b(); f.getParentFile().c(); }",
  );
  expect((await findViolations(formula, graph)).map(({ repeats }) => repeats)).toEqual([false, false, true]);
});

test("the index needs a rule's names as whole words", () => {
  const index = new RuleIndex([{ formula }]);
  expect(
    ["f.getParentFile()", "f.getParentFileName()", "f.mkdirs()"].map((text) => index.rulesFor(text).length),
  ).toEqual([1, 0, 0]);
});

describe("the index asks for what a rule's constructs are written with", () => {
  const literal: Predicates = { origin: ["literal"], type: { subtypeOf: ["java.lang.String"] } };
  test.each<[Predicates, Predicates, string, string]>([
    [{ label: ["<concat>"] }, {}, "s += names;", "i++;"],
    [{ label: ["-"] }, {}, "a-->b", "x -> x"],
    [{ label: ["<rel-op>"], operator: "==" }, literal, 'var t = ""; return s != t;', "return s == t;"],
    [{ label: ["<return>"] }, { value: ["null"] }, "return ok ? it : null;", "return nullable;"],
    [{ label: ["<throw>"], within: ["<finally>"] }, {}, "finally { throw e; }", "throw e;"],
    [{ label: ["<new>"], outputIgnored: true }, {}, "var unread = new A();", "throw new A();"],
    [
      { label: ["<catch>"], caught: { exactly: ["java.io.IOException"] } },
      {},
      "catch (A | IOException e)",
      "catch (A e)",
    ],
    [{ label: ["-"] }, { label: ["<method>"], name: ["compare*"] }, "compareTo(A b) { a - b }", "gap(A b) { a - b }"],
  ])("%j, %j", (x0, x1, possible, impossible) => {
    const pre: Pattern = { nodes: { x0, x1 }, edges: x1.label ? [] : [{ from: "x1", label: "para", to: "x0" }] };
    const index = new RuleIndex([{ formula: { alternatives: [{ pre, posts: [] }] } }]);
    expect([possible, impossible].map((text) => index.rulesFor(text).length)).toEqual([1, 0]);
  });
});

test("a call that is named like a member of every object is looked for as any other", () => {
  const rule = {
    formula: { alternatives: [{ pre: { nodes: { x0: { label: ["toString"] } }, edges: [] }, posts: [] }] },
  };
  expect(new RuleIndex([rule]).rulesFor("a.toString();")).toEqual([rule]);
});
