import { readFileSync } from "node:fs";
import fc from "fast-check";
import { localAnalyzer } from "../../src/analysis/analyzer.js";
import { reviewChange } from "../../src/review/review-change.js";
import { loadConfiguration, validateConfigurationChange } from "../../src/rulebook/configuration.js";
import { memorySource } from "../../src/source/file-source.js";
import { RULES_FOLDER, SETTINGS_PATH } from "../../src/rulebook/layout.js";
import { readRuleFolder } from "../../src/rulebook/rule-folder.js";
import { DEFAULT_SETTINGS } from "../../src/rulebook/settings.js";
import { LEARNER_VERSION } from "../../src/rule/learned-file.js";
import { PLACEHOLDER_MESSAGE } from "../../src/rule/metadata.js";
import { changeBetween, type Files, javaClass } from "../review/support.js";

const LEARNED = readFileSync("rules/check-mkdirs/learned.yml", "utf8");
const OURS = `${RULES_FOLDER}/ours`;
const METADATA = "id: ours\nmessage: Test the result.\n";
const ownRule = (metadata = METADATA, learned = LEARNED) => ({
  [`${OURS}/rule.yml`]: metadata,
  [`${OURS}/learned.yml`]: learned,
});

const load = (files: Files) => loadConfiguration(memorySource(files));
const ids = (rules: { id: string }[]) => rules.map(({ id }) => id);
const messages = async (files: Files) => (await load(files)).problems.map(({ message }) => message);

describe("settings", () => {
  test.each(["", "# nothing yet\n", "rules:\nignore:\n", "---\nversion: 1\n"])(
    "%j means the defaults",
    async (text) => {
      expect(await load({ [SETTINGS_PATH]: text })).toMatchObject({ settings: DEFAULT_SETTINGS, problems: [] });
    },
  );

  test("are read however an editor saved them", async () => {
    const text =
      "\ufeff# Größe\r\nignore: ./lib/\r\ninclude-tests: Yes\r\nmax-comments: 0\r\nfail-on-findings: true\r\n";
    const expected = {
      ...DEFAULT_SETTINGS,
      ignore: ["/lib/"],
      includeTests: true,
      maxComments: 0,
      failOnFindings: true,
    };
    expect((await load({ [SETTINGS_PATH]: Buffer.from(text, "utf16le") })).settings).toEqual(expected);
  });

  test("a code page is passed over in a comment, and refused elsewhere", async () => {
    const saved = (text: string) => messages({ [SETTINGS_PATH]: Buffer.from(text, "latin1") });
    expect(await saved("advice: on # Größe")).toEqual([]);
    expect(await saved("\nignore: größe/")).toEqual([expect.stringContaining(":2: this line is not valid UTF-8")]);
  });

  test("the example in the docs is valid", async () => {
    const [, example] = /```yaml\n([^`]*)```/.exec(readFileSync("docs/settings.md", "utf8")) ?? [];
    expect(await load({ [SETTINGS_PATH]: example })).toMatchObject({ settings: { maxComments: 10 }, problems: [] });
  });

  test("turn a category on or off as a whole, except for the rules that they name", async () => {
    const enabled = async (tier: string, settings: string) => {
      const files = { ...ownRule(`${METADATA}tier: ${tier}\ncategory: ledger`), [SETTINGS_PATH]: settings };
      return ids((await load(files)).rules).includes("ours");
    };
    expect(await enabled("advice", "categories: { ledger: on }")).toBe(true);
    expect(await enabled("default", "categories: { ledger: off }\nadvice: on")).toBe(false);
    expect(await enabled("default", "categories: { ledger: off }\nrules: { ours: on }")).toBe(true);
    expect(await enabled("default", "categories: { android: off }")).toBe(true);
    expect(await messages({ [SETTINGS_PATH]: "categories:\n  andriod: off" })).toEqual([
      expect.stringMatching(/:2: there is no category `andriod`\. The categories are android, /),
    ]);
  });

  test("turn rules on and off", async () => {
    const advice = ownRule(`${METADATA}tier: advice`);
    const enabled = async (settings: string) => ids((await load({ ...advice, [SETTINGS_PATH]: settings })).rules);
    expect(await enabled("")).toContain("replace-long-constructor");
    expect(await enabled("")).not.toContain("ours");
    expect(await enabled("advice: on")).toContain("ours");
    expect(await enabled("rules: { ours: on }")).toContain("ours");
    expect(await enabled("advice: on\nrules: { ours: off }")).not.toContain("ours");
    expect(await enabled("rules: { replace-long-constructor: false }")).not.toContain("replace-long-constructor");
  });

  test.each([
    ["advice: on\nmax_comments: 3", ":2: `max_comments` is not a known key. The keys are version, rules,"],
    ["\nmax-comments: 21", ":2: `max-comments` must be a whole number from 0 to 20."],
    ["rules:\n  check-mkdirs: off\n  check-mkdir: off", ":3: there is no rule `check-mkdir`"],
    ["rules:\n  check-mkdirs: sometimes", ":2: `rules.check-mkdirs` must be on or off"],
    ["rules:\n  - check-mkdirs", ":1: `rules` must be lines such as"],
    ["ignore:\n  - lib/\n  - src\\old", ":3: `ignore.1` must separate folders with /"],
    ["ignore:\n  - **/old", ":2: text that starts with `*`"],
    ["ignore:\n\t- lib/", ":2: not valid YAML"],
    ["advice: on\nadvice: off", ":2: `advice` is given twice"],
    ["advice:\u00a0on\nignore: lib", ":1: this line holds a non-breaking space"],
    ["version: 2", ":1: `version` must be 1. Upgrade"],
    ["- advice", ":1: the file must be a mapping"],
    ["ignore: &a [*a]", ":1: text that starts with `*`"],
    [`ignore: ["${"**/a/".repeat(3)}"]`, ":1: `ignore.0` must have at most"],
  ])("%j is refused with its line", async (text, message) => {
    expect(await messages({ [SETTINGS_PATH]: text })).toEqual([expect.stringContaining(SETTINGS_PATH + message)]);
  });

  test.each([
    ["size", "#".repeat(300_000), /longer than/],
    ["nesting", "[".repeat(30_000), /nested too deeply/],
    [
      "aliases",
      [..."abcdefghi"]
        .map(
          (name, i) =>
            `${name}: &n${i} [${Array(9)
              .fill(i ? `*n${i - 1}` : "x")
              .join()}]`,
        )
        .join("\n"),
      /aliases/,
    ],
  ])("past the limit on %s are refused", async (_, text, message) => {
    expect(await messages({ [SETTINGS_PATH]: text })).toEqual([expect.stringMatching(message)]);
  });
});

describe("a repository's rules", () => {
  test("join the library, whatever else lies in their folder", async () => {
    const { rules, problems, notices } = await load({
      ...ownRule(),
      [`${RULES_FOLDER}/README.md`]: "",
      [`${RULES_FOLDER}/notes/a.txt`]: "",
    });
    expect(rules.find(({ id }) => id === "ours")).toMatchObject({
      origin: "repository",
      tier: "default",
      folder: OURS,
    });
    expect([...problems, ...notices]).toEqual([]);
  });

  test("one that is not learned yet is left out, with a notice", async () => {
    const { rules, problems, notices } = await load({ [`${OURS}/rule.yml`]: METADATA });
    expect(ids(rules)).not.toContain("ours");
    expect(problems).toEqual([]);
    expect(notices).toMatchObject([{ outdatedRule: "ours", text: expect.stringContaining(`precedent learn ${OURS}`) }]);
  });

  test("one from an older learner still applies, with a notice", async () => {
    const { rules, notices } = await load(
      ownRule(METADATA, LEARNED.replace(/^learner: \d+/m, `learner: ${LEARNER_VERSION - 1}`)),
    );
    expect(ids(rules)).toContain("ours");
    expect(notices).toMatchObject([{ outdatedRule: "ours" }]);
  });

  test.each([
    ["a refinement", { "rule.yml": "id: check-mkdirs", "learned.yml": LEARNED }],
    ["a refinement without a rule.yml", { "learned.yml": LEARNED }],
    ["a message of its own", { "rule.yml": "id: check-mkdirs\nmessage: Use Folders.ensure." }],
  ])("%s keeps a rule on that the library has moved to advice, until the settings turn it off", async (_, own) => {
    const entries = Object.entries(own).map(([name, text]) => [`${RULES_FOLDER}/check-mkdirs/${name}`, text] as const);
    const isOn = async (files: Record<string, string>) => ids((await load(files)).rules).includes("check-mkdirs");
    const folder = Object.fromEntries(entries);
    expect(await isOn({})).toBe(false);
    expect(await isOn(folder)).toBe(true);
    expect(await isOn({ ...folder, [SETTINGS_PATH]: "rules: { check-mkdirs: off }" })).toBe(false);
    expect(await isOn({ ...folder, [SETTINGS_PATH]: "categories: { error-handling: off }" })).toBe(false);
  });

  test("one with a library rule's id extends it", async () => {
    const folder = `${RULES_FOLDER}/check-mkdirs`;
    const files = { [`${folder}/rule.yml`]: "id: check-mkdirs\ntier: advice", [`${folder}/learned.yml`]: LEARNED };
    const { knownRules, notices } = await load(files);
    expect(knownRules.filter(({ id }) => id === "check-mkdirs")).toMatchObject([
      { origin: "extended", tier: "advice", message: expect.stringContaining("mkdirs") },
    ]);
    expect(notices).toMatchObject([{ text: expect.stringContaining("library's examples have changed") }]);

    const { examples, libraryExamples } = await readRuleFolder(
      memorySource({ [`${folder}/examples/ok.java`]: "class A {}" }),
      folder,
    );
    expect(examples).toEqual([{ name: "ok.java", text: "class A {}" }]);
    expect(libraryExamples?.length).toBeGreaterThan(0);
  });

  test.each([
    ["id: ../../escape\nmessage: m", ":1: `id` must be letters and digits"],
    ["id: ours", ":1: `message` is missing"],
    ["id: ours\nmessage: Do this: and that", ":2: not valid YAML"],
    [`${METADATA}tier: high`, ":3: `tier` must be default or advice."],
    [`${METADATA}links:\n  - javascript:alert(1)`, ":4: `links.0` must be an http or https URL."],
  ])("%j is refused with its line, and the other rules stay", async (text, message) => {
    expect(await messages(ownRule(text))).toEqual([expect.stringContaining(`${OURS}/rule.yml${message}`)]);
    expect(ids((await load(ownRule(text))).rules)).toContain("replace-long-constructor");
  });

  test("two with one id, too many rules and too many examples are refused", async () => {
    const many = (count: number, path: (i: number) => string) =>
      Object.fromEntries(Array.from({ length: count }, (_, i) => [path(i), METADATA]));
    expect(await messages({ ...ownRule(), [`${OURS}-too/rule.yml`]: METADATA })).toEqual([
      expect.stringContaining("has the id ours too"),
    ]);
    expect(await messages(many(501, (i) => `${OURS}${i}/rule.yml`))).toEqual([
      expect.stringContaining("more than 500 rules"),
    ]);
    const padded = Array.from({ length: 20 }, (_, i) => [
      `${OURS}${i}/rule.yml`,
      `id: r${i}\nmessage: m\n${"#".repeat(120_000)}`,
    ]);
    expect(await messages(Object.fromEntries(padded))).toEqual([expect.stringContaining("limit of 2 MB of YAML")]);
    const source = memorySource({ ...ownRule(), ...many(401, (i) => `${OURS}/examples/${i}.java`) });
    await expect(readRuleFolder(source, OURS)).rejects.toThrow("more than 400 examples");
  });
});

test("a change is held to account only for the files that it touches", async () => {
  const head = memorySource({ ...ownRule("id: ours"), [SETTINGS_PATH]: "advice: maybe" });
  const paths = async (changed: string) => (await validateConfigurationChange(head, [changed])).map(({ path }) => path);
  expect(await paths("src/A.java")).toEqual([]);
  expect(await paths(SETTINGS_PATH)).toEqual([SETTINGS_PATH]);
  expect(await paths(`${OURS}/examples/a.java`)).toEqual([`${OURS}/rule.yml`]);
});

test.each([
  [SETTINGS_PATH, "version: 1\nrules:\n  ours: on\nignore:\n  - lib/\nmax-comments: 3\n"],
  [`${OURS}/rule.yml`, `${METADATA}tier: default\nlinks:\n  - https://example.com\n`],
  [`${OURS}/learned.yml`, LEARNED],
])("a garbled %s is read or refused, and never breaks a review", async (path, original) => {
  const scraps = [
    ..."\n\t :-[]{}&*!|>'\"#?,\\0\0é",
    "&a ",
    "*a",
    "<<: ",
    "!!set ",
    "__proto__: ",
    "constructor",
    "null",
    "1e999",
    "---\n",
  ];
  const edit = fc.tuple(fc.nat(original.length), fc.nat(12), fc.constantFrom("", ...scraps));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
    const text = edits.reduce(
      (garbled, [at, cut, scrap]) => garbled.slice(0, at) + scrap + garbled.slice(at + cut),
      original,
    );
    const files = { ...ownRule(), [path]: text };
    const configuration = await load(files);
    expect(configuration.problems.filter((problem) => problem.path !== path)).toEqual([]);
    const { skipped } = await reviewChange(
      changeBetween({}, { "A.java": javaClass("void save(File dir) { dir.mkdirs(); }") }),
      configuration,
      localAnalyzer,
    );
    expect(skipped.filter(({ kind }) => kind === "unreadable")).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

describe("a message", () => {
  const warnings = async (message: string) => (await load(ownRule(`id: ours\nmessage: ${message}\n`))).notices;

  test.each([
    ["It leaks, see #12. Close it.", "ends before `#12. Close it.`"],
    ["It leaks, see\n  #12", "ends before `#12`"],
    [PLACEHOLDER_MESSAGE, "still the placeholder"],
  ])("%j gets a warning", async (message, text) => {
    expect(await warnings(message)).toMatchObject([
      { path: `${OURS}/rule.yml`, line: 2, text: expect.stringContaining(text) },
    ]);
  });

  test.each(['"See #12." # ours', ">-\n  See #12.", "Call File#mkdirs.\n# Ours.\ntier: default # for now"])(
    "%j gets none",
    async (message) => {
      expect(await warnings(message)).toEqual([]);
    },
  );
});

test("a folder that extends a library rule keeps its category and other tools' keys", async () => {
  const { knownRules } = await load({ [`${RULES_FOLDER}/check-mkdirs/rule.yml`]: "id: check-mkdirs\nmessage: Ours." });
  expect(knownRules.find(({ id }) => id === "check-mkdirs")).toMatchObject({
    message: "Ours.",
    category: "error-handling",
    suppressedBy: expect.arrayContaining(["java:S899"]),
  });
});
