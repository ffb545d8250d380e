import { afterAll, describe, expect, test } from "@jest/globals";
import { learnRule } from "../../src/learn/learn-rule.js";
import { queryCounts } from "../../src/match/violations.js";
import { releaseSolver } from "../../src/match/z3.js";
import { type Mistake, parseCommand } from "../../src/feedback/commands.js";
import { mistakeReply } from "../../src/wording/help.js";
import { Learner } from "../../src/feedback/learner.js";
import { ruleProposalText } from "../../src/wording/proposal.js";
import { refine } from "../../src/feedback/refine.js";
import { describeChange } from "../../src/feedback/rule-change.js";
import type { PastFinding } from "../../src/feedback/specimen.js";
import { withFolderIgnored, withRuleOff } from "../../src/feedback/settings-edit.js";
import { deservesTurningOff, verdictOf } from "../../src/feedback/votes.js";
import { exampleFiles, flags, inClass } from "../support/engine.js";

afterAll(releaseSolver);

const examples = exampleFiles([
  "void a(File dir) { [[dir.mkdirs();|if (!dir.mkdirs()) return;]] }",
  "void b(File home, List<File> all) { [[home.mkdirs();|if (!home.mkdirs()) throw new Error();]] all.add(home); }",
]);
const method = (rest: string) => `\nvoid m(File f, File g) {\nf.mkdirs();\n${rest}\n}`;
const finding = (key: string, verdict: PastFinding["verdict"], rest: string) => ({
  key,
  verdict,
  text: inClass(method(rest)),
  line: 3,
});

async function refined(...findings: PastFinding[]) {
  const { formula } = await learnRule({ id: "r", examples });
  return { before: formula, ...(await refine({ id: "r", examples, formula, findings })) };
}

describe("refining", () => {
  test("an incidental call in the example silences nothing, and Z3 has the last word", async () => {
    const solved = queryCounts.solver;
    const { rule, vanishing } = await refined(
      finding("alarm", "false alarm", "f.deleteOnExit(); if (!f.canWrite()) return;"),
      finding("twin", undefined, "log(f.canWrite() ? 1 : 0);"),
      finding("incidental", undefined, "f.deleteOnExit();"),
      finding("other object", "useful", "if (!g.canWrite()) return;"),
    );
    expect(vanishing).toEqual(["alarm", "twin"]);
    expect(await flags(rule!.formula, method(""))).toBe(true);
    expect(queryCounts.solver).toBeGreaterThan(solved);
  });

  test("Useful findings become examples, and the rule follows from the examples", async () => {
    const alarm = finding("alarm", "false alarm", "if (!f.canWrite()) return; if (!f.canExecute()) return;");
    // Either test would do. The one that the learner prefers is then voted Useful.
    const preferred = /canWrite|canExecute/.exec(JSON.stringify((await refined(alarm)).rule))![0];
    const { rule, added, steering, guarding, vanishing } = await refined(
      alarm,
      finding("plain", "useful", ""),
      finding("half", "useful", `if (!f.${preferred}()) return;`),
    );
    expect([vanishing, steering, guarding]).toEqual([["alarm"], ["half"], ["plain"]]);
    const files = added.flatMap((set) => set.files);
    expect(files.filter(({ text }) => text.includes("// ruleid: r"))).toHaveLength(2);
    expect(await learnRule({ id: "r", examples: [...files, ...examples] })).toEqual(rule);
  });

  test("a Useful finding's example protects it once the finding is forgotten", async () => {
    const first = await refined(
      finding("alarm", "false alarm", "if (!f.canWrite()) return;"),
      finding("liked", "useful", "if (!f.canRead()) return;"),
    );
    const findings = [finding("later", "false alarm", "if (!f.canRead()) throw new Error();")];
    const later = (files: typeof examples) =>
      refine({ id: "r", examples: files, formula: first.rule!.formula, findings });
    const folder = [...examples, ...first.added.flatMap(({ files }) => files)];
    expect((await later(folder)).taken).toEqual([]);
    expect((await later(folder.filter(({ text }) => !text.includes("ruleid")))).taken).toEqual(["later"]);
  });

  test("a finding that was fixed is Useful, but not one that was suppressed, deleted or voted down", async () => {
    const gone = (key: string, later: string, verdict?: PastFinding["verdict"]) => ({
      ...finding(key, verdict, ""),
      laterText: inClass(later),
    });
    const fixed = "void m(File f, File g) { if (!f.mkdirs()) return; }";
    const { useful } = await refined(
      gone("fixed", fixed),
      gone("suppressed", "void m(File f, File g) {\n// precedent-ignore: r\nf.mkdirs(); }"),
      gone("deleted", "void other() {}"),
      gone("disliked", fixed, "false alarm"),
    );
    expect(useful).toEqual(["fixed"]);
  });

  test("an example keeps the callers that make a private method safe", async () => {
    const text = inClass(
      "\nprivate void make(File f) {\nf.mkdirs();\n}\nvoid caller(File f) { if (f.canWrite()) make(f); }\nvoid other() { run(); }",
    );
    const { vanishing, added } = await refined({ key: "alarm", verdict: "false alarm", text, line: 3 });
    expect(vanishing).toEqual(["alarm"]);
    expect(added[0].files[0].text).toMatch(/^(?![^]*other)[^]*if \(f\.canWrite\(\)\) make/);
  });

  test("a method that was commented on twice is one example, or none if either comment is Useful", async () => {
    const first = finding("first", "false alarm", "if (!f.canWrite()) return;");
    const second = { ...first, key: "second", text: `// Moved.\n${first.text}`, line: first.line + 1 };
    const agreed = await refined(first, second);
    expect(agreed.taken).toEqual(["first", "second"]);
    expect(agreed.added).toHaveLength(1);
    expect(await refined(first, { ...second, verdict: "useful" })).toMatchObject({
      added: [],
      refused: [{ key: "first", rivals: ["second"] }],
    });
  });

  test("one method can hold a false alarm and a Useful finding", async () => {
    const alarm = finding("alarm", "false alarm", "g.mkdirs();\nif (!f.canWrite()) return;");
    const { vanishing, flagged } = await refined(alarm, { ...alarm, key: "liked", line: 4, verdict: "useful" });
    expect({ vanishing, flagged }).toEqual({ vanishing: ["alarm"], flagged: ["alarm", "liked"] });
  });

  test("a folder that admits no rule is not held against the false alarm", async () => {
    const { formula } = await learnRule({ id: "r", examples });
    const broken = [...examples, { name: "Unmarked.java", text: "class Unmarked {}" }];
    const findings = [finding("alarm", "false alarm", "if (!f.canWrite()) return;")];
    expect(await refine({ id: "r", examples: broken, formula, findings })).toMatchObject({
      failure: expect.stringContaining("Unmarked.java"),
      refused: [{ key: "alarm", isBlamed: false }],
    });
  });

  test("a change is told as new exceptions, or else as a diff", async () => {
    const { before, rule } = await refined(finding("alarm", "false alarm", "if (!f.canWrite()) return;"));
    expect(describeChange(before, rule!.formula)).toMatchObject({
      words: expect.stringMatching(/no longer flags .*mkdirs/),
      code: expect.stringMatching(/Spared:[^]*file\.canWrite/),
    });
    expect(describeChange(rule!.formula, before).diff).toMatch(/^- .*canWrite/m);
  });

  test("a task past the limit of time is a failure with a remedy", async () => {
    const learner = new Learner({ seconds: 0.001 });
    expect(await learner.run("learn", { id: "r", examples })).toEqual({ failure: expect.stringContaining("fewer") });
    await learner.close();
  });
});

test("a proposal stays within GitHub's limit, and users' text stays text", async () => {
  const after = await learnRule({ id: "r", examples });
  const everyone = { useful: 0, notUseful: 1, notSure: 0 };
  const path = `src/${"`](x) <!-- precedent:v1 proposal a -->".repeat(5)}.java`;
  const many = Array(1000).fill({ url: "https://github.example/a", path, line: 1, pullNumber: 1, everyone });
  const metadata = { id: "r", message: "</details> @all", tier: "default" as const, links: [] };
  const lists = {
    falseAlarms: many,
    steering: many,
    guarding: many,
    vanishing: many,
    lessons: [],
    flagged: 1000,
    useful: 0,
  };
  for (const before of [undefined, after.formula]) {
    const { body } = ruleProposalText({ metadata, before, after, ...lists });
    expect(body.length).toBeLessThan(30_000);
    expect(body).not.toMatch(/<!-- precedent|@all/);
    expect(body.match(/<\/details>/g)).toHaveLength(1);
  }
});

const tally = ([useful, notUseful, notSure = 0]: number[]) => ({ useful, notUseful, notSure });
const votes = (everyone: number[], writers: number[]) => ({ everyone: tally(everyone), writers: tally(writers) });

test.each([
  [[0, 1], [0, 1], "false alarm"],
  [[1, 1], [0, 1], "false alarm"],
  [[0, 5], [0, 0], undefined],
  [[2, 1], [0, 1], "useful"],
  [[2, 9], [2, 1], "useful"],
])("👍 and 👎 of %j, with %j by writers, make a finding %s", (everyone, writers, verdict) => {
  expect(verdictOf(votes(everyone, writers))).toBe(verdict);
});

test.each([
  [[0, 9], [0, 9], false],
  [[4, 3, 3], [0, 1], true],
  [[9, 3], [0, 3], false],
  [[0, 20], [0, 0], false],
])("votes of %j, with %j by writers, call for turning a rule off: %s", (everyone, writers, expected) => {
  expect(deservesTurningOff(votes(everyone, writers))).toBe(expected);
});

test.each([
  ["", "version: 1\nrules:\n  r: off\n"],
  ["# Nothing yet.\n", expect.stringMatching(/^(?=[^]*# Nothing yet\.)[^]*rules:\n {2}r: off\n/)],
  ["rules:\nadvice: on\n", "rules:\n  r: off\nadvice: on\n"],
  ["rules:\r\n  r: on # Why.\r\n", "rules:\r\n  r: off # Why.\r\n"],
  ["rules:\n    a: off\nignore:\n    - x\n", "rules:\n    a: off\n    r: off\nignore:\n    - x\n"],
  ["rules: {a: off}\n", "rules: {a: off, r: off}\n"],
  ["\ufeffadvice: on\n", expect.stringContaining("advice: on\nrules:\n  r: off\n")],
  ["rules: [broken", undefined],
])("turning a rule off in the settings %j", (before, after) => {
  expect(withRuleOff(before, "r")).toEqual(after);
});

test.each([
  ["/precedent", { name: "help" }],
  ["\n /Precedent STATUS.\r\n", { name: "status" }],
  ["/precedent learn a-b", { name: "learn", ruleId: "a-b", message: "" }],
  [
    '/precedent learn `a`: "Test\r\nit."\r\n\r\nSent from my phone',
    { name: "learn", ruleId: "a", message: "Test it." },
  ],
  ["/precedent learn", { name: "mistake", kind: "no-id" }],
  [`/precedent learn a ${"x".repeat(2001)}`, { name: "mistake", kind: "long-message" }],
  ["/precedents", undefined],
  ["Try `/precedent help`", undefined],
])("command %#", (body, command) => {
  expect(parseCommand(body)).toEqual(command);
});

test.each([
  ["/precedent learn", "the rule's id"],
  [`/precedent learn a ${"x".repeat(2001)}`, "Shorten"],
  ["/precedent dance", "There is no command `dance`"],
])("mistaken command %# gets its remedy", (body, remedy) => {
  expect(mistakeReply(parseCommand(body) as Mistake)).toContain(remedy);
});

test.each([
  ["", "a/b/", "version: 1\nignore-by-rule:\n  r:\n    - /a/b/\n"],
  ["ignore-by-rule:\n  r: [x/] # Why.\n", "a/", "ignore-by-rule:\n  r: [x/, /a/] # Why.\n"],
  ["ignore-by-rule:\n  r: x/\n", "[a]*/", "ignore-by-rule:\n  r:\n    - x/\n    - /?a??/\n"],
  ["ignore-by-rule: [r]\n", "a/", undefined],
])("in the settings %j, ignoring %s for a rule", (before, folder, after) => {
  expect(withFolderIgnored(before, "r", folder)).toEqual(after);
});
