import { explainLine } from "../../src/match/explain.js";
import { RuleIndex } from "../../src/match/rule-index.js";
import { findViolations } from "../../src/match/violations.js";
import { describeInWords } from "../../src/rule/describe.js";
import { graphOf, learn } from "../support/engine.js";

const formula = await learn(["void m(File f) { [[|if (f.getParentFile() != null)]] f.getParentFile().mkdirs(); }"]);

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
