import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { firstSentence } from "../../src/support/plain-text.js";
import { COMMAND, FAULTY, Project } from "./project.js";

const LONG_LINE = `log("${"before ".repeat(30)}"); dir.mkdirs(); log("${"after ".repeat(30)}");`;
const RULES = ["--rule", "check-mkdirs", "--rule", "replace-long-constructor"];
const project = new Project({
  "A.java": FAULTY.replace("dir.mkdirs();", "use(new Long(1));"),
  "B.java": FAULTY,
  "C.java": FAULTY.replace("dir.mkdirs();", LONG_LINE),
});

function check(variables: Record<string, string>, ...args: string[]): string {
  const env = { PATH: process.env.PATH, ...variables };
  return spawnSync(process.execPath, [COMMAND, "check", ...RULES, ...args], {
    cwd: project.root,
    env,
    encoding: "utf8",
  }).stdout;
}

/** util-linux's `script` lends the command a terminal. */
function checkOnTerminal(variables: Record<string, string>): string {
  const env = { PATH: process.env.PATH, TERM: "xterm", NODE: process.execPath, COMMAND, ...variables };
  const command = `stty cols 50; "$NODE" "$COMMAND" check ${RULES.join(" ")} 2>/dev/null`;
  return spawnSync("script", ["-qec", command, "/dev/null"], { cwd: project.root, env, encoding: "utf8" }).stdout;
}

const overlong = (text: string, width: number): string[] =>
  text.split(/\r?\n/).filter((line) => line.length > width && !line.includes("https://"));

test("each message is given once, and a count for each rule comes last", () => {
  const text = check({});
  expect(text).toMatch(/^B\.java:5:9: check-mkdirs\n {4}dir\.mkdirs\(\);\nC\.java:5:\d+: check-mkdirs\n/);
  expect(text.match(/reports failure only/g)).toHaveLength(1);
  expect(text).toMatch(/\n {2}2 {2}check-mkdirs\n {2}1 {2}replace-long-constructor\n3 findings in 3 files, .*\n$/);
  expect(text).not.toContain("\x1b");
});

test.each([24, 60, 80])("%i columns hold every line but the links, with whole words and the flagged call", (width) => {
  const text = check({ COLUMNS: String(width) });
  expect(overlong(text, Math.max(width, "  1  replace-long-constructor".length))).toEqual([]);
  expect(text).toMatch(/….*mkdirs.*…/);
  expect(text.replace(/\s+/g, " ")).toContain("reports failure only by returning `false`, so a missing permission");
});

(process.platform === "linux" ? test : test.skip)(
  "a terminal gets colour and its width, unless NO_COLOR is set",
  () => {
    const [coloured, plain] = [checkOnTerminal({}), checkOnTerminal({ NO_COLOR: "1" })];
    expect(coloured).toContain("\x1b[33mcheck-mkdirs");
    expect(stripVTControlCharacters(coloured)).toBe(plain);
    expect(overlong(plain, 50)).toEqual([]);
  },
);

test("FORCE_COLOR colours a pipe, but never the formats for programs", () => {
  expect(check({ FORCE_COLOR: "1" })).toContain("\x1b[");
  for (const format of ["short", "json", "github"]) {
    expect(check({ FORCE_COLOR: "1" }, "--format", format)).not.toContain("\x1b");
  }
});

test("the short format is one line a finding, with the rest on standard error", () => {
  const files = { "A.java": FAULTY, "B.java": "\0\x01\x02".repeat(40) };
  expect(new Project(files).run(["check", ...RULES, "--format", "short"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^A\.java:5:9: check-mkdirs `mkdirs\(\)` reports [^.\n]*\.\n$/),
    stderr: expect.stringMatching(/^B\.java: not checked: /),
  });
});

test.each([
  ["It leaks. Close it.", "It leaks."],
  ["It needs `a ? B : c`, e.g. Guava's.\n`Close` it.", "It needs `a ? B : c`, e.g. Guava's."],
  ["Gone in 2.16, sadly", "Gone in 2.16, sadly"],
])("the first sentence of %j is %j", (text, sentence) => {
  expect(firstSentence(text)).toBe(sentence);
});
