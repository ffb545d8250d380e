import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { learnRule } from "../../src/learn/learn-rule.js";
import { parseLearned } from "../../src/rule/learned-file.js";
import { readRuleFolder } from "../../src/rulebook/rule-folder.js";
import { diskSource } from "../../src/source/disk-source.js";
import { flaggedLines } from "../support/engine.js";

// These folders are as the first release wrote them. They are never learned again in place.
const RELEASED = resolve("test/rules/released");

test.each(readdirSync(RELEASED))("%s opens in format 1, and means what a new learning means", async (id) => {
  const { examples, learnedText } = await readRuleFolder(diskSource("."), `${RELEASED}/${id}`);
  expect(learnedText).toContain("format: 1");
  const formulas = [parseLearned(learnedText, id).formula, (await learnRule({ id, examples })).formula];
  for (const { name, text } of examples) {
    const marked = text.split("\n").flatMap((line, i) => (line.includes("// ruleid:") ? [i + 2] : []));
    const expected = name.endsWith(".before.java") ? [expect.any(Number)] : marked;
    for (const formula of formulas) expect([name, await flaggedLines(formula, text)]).toEqual([name, expected]);
  }
});
