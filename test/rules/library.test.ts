import { readdirSync, readFileSync } from "node:fs";
import { PAGES, ruleReference } from "../../scripts/rule-reference.js";
import { learnRule } from "../../src/learn/learn-rule.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { libraryExamplesOf } from "../../src/rulebook/rule-folder.js";
import { printLearned } from "../../src/rule/learned-file.js";
import { flaggedLines } from "../support/engine.js";

const rules = await libraryRules();

test("every folder holds a learned rule", () => {
  expect(rules.map(({ id }) => id)).toEqual(readdirSync("rules").sort());
});

describe.each(rules.map((rule) => [rule.id, rule] as const))("%s", (id, rule) => {
  test("follows from its examples (else run `precedent learn rules`)", async () => {
    const learned = await learnRule({ id, examples: await libraryExamplesOf(rule) });
    expect(printLearned(learned)).toBe(readFileSync(`${rule.folder}/learned.yml`, "utf8"));
  });

  test("flags each fault once, and nothing else in its examples", async () => {
    const examples = await libraryExamplesOf(rule);
    const faults = examples.flatMap(({ name, text }) =>
      name.endsWith(".before.java") ? [name] : (text.match(/\/\/ ruleid:/g) ?? []),
    );
    expect(faults.length).toBeGreaterThanOrEqual(3);
    for (const { name, text } of examples) {
      const marked = text.split("\n").flatMap((line, i) => (line.includes("// ruleid:") ? [i + 2] : []));
      const expected = name.endsWith(".before.java") ? [expect.any(Number)] : marked;
      expect({ name, lines: await flaggedLines(rule.formula, text) }).toEqual({ name, lines: expected });
    }
  });

  test("has all that a comment and the reference show", async () => {
    expect([rule.links[0], rule.category, rule.meaning, rule.whenToDisable]).toEqual(
      new Array(4).fill(expect.any(String)),
    );
    const hasPairs = (await libraryExamplesOf(rule)).some(({ name }) => name.endsWith(".before.java"));
    expect(rule.fix !== undefined).toBe(hasPairs);
  });
});

test("the reference is up to date (else run `npm run docs:rules`)", async () => {
  for (const [path, text] of await ruleReference()) expect(readFileSync(path, "utf8")).toBe(text);
  expect(readdirSync(PAGES).sort()).toEqual(rules.map(({ id }) => `${id}.md`).sort());
});
