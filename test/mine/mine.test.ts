import { chmodSync, existsSync, readdirSync, rmSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { account, CHECKED, each, fixedOneByOne, History, IGNORED, NAMES } from "./history.js";

const RULE = "check-ledger-post";

describe("a fix that recurs", () => {
  const { history, fixes } = fixedOneByOne();
  history.git("remote", "add", "origin", "https://someone:secret@github.com/bank/core.git");
  const first = history.mine();

  test("becomes a rule that `check` and `learn --check` accept as it is", () => {
    expect(first.ids).toEqual([RULE]);
    expect(history.check(["--rules", "out"])).toMatchObject({ found: ["src/Payroll.java:8"], stderr: "" });
    expect(history.run(["learn", "--check", "out"]).status).toBe(0);
  });

  test("comes with a draft message, trimmed examples and its commits", () => {
    const { message, links } = parse(history.read(`out/${RULE}/rule.yml`));
    expect(message).toContain("The result of `Ledger.post()` is ignored");
    expect(links[0]).toMatch(/^https:\/\/github.com\/bank\/core\/commit\/\w{40}$/);
    expect(parse(history.read(`out/${RULE}/sources.yml`)).commits.map(({ commit }) => commit)).toEqual(fixes);
    const examples = readdirSync(join(history.root, "out", RULE, "examples"));
    expect(examples).toHaveLength(6);
    expect(history.read(`out/${RULE}/examples/${examples[0]}`)).not.toContain("size");
  });

  test("is reported with its test, one fix and its findings at HEAD", () => {
    expect(first.report).toContain("| 4 | 4 | 1 | 1 of 1 | 80% | 1 |");
    expect(first.report).toMatch(/\n- +ledger.post\(amount\);\n\+ +if \(!ledger.post/);
    expect(first.report).toContain("`src/Payroll.java:8`");
  });

  test("is found again from a cache that an interruption cut short", () => {
    const cache = join(history.root, "out/.cache");
    const journal = join(
      cache,
      readdirSync(cache).find((name) => name.startsWith("history")),
    );
    truncateSync(journal, Math.floor(statSync(journal).size * 0.7));
    const again = history.mine();
    expect(again.stdout).toContain("2 of the commits were known");
    expect(again.report).toBe(first.report);
  });

  test("is dropped by bounds that leave too few fixes, along with its earlier folder", () => {
    expect(history.mine(".", "--max-commits", "2").ids).toEqual([]);
    expect(existsSync(join(history.root, "out", RULE))).toBe(false);
    expect(history.mine(".", "--since", "2999-01-01").stdout).toContain("Read 0 commits");
    expect(history.mine(".", "--since", "1 day ago").ids).toEqual([RULE]);
  });

  test("never overwrites a folder that someone has edited", () => {
    history.mine();
    history.write({ [`out/${RULE}/rule.yml`]: `id: ${RULE}\nmessage: Ours.\n` });
    const { ids, stderr } = history.mine();
    expect(history.read(`out/${RULE}/rule.yml`)).toContain("Ours.");
    expect([ids, stderr]).toEqual([[`${RULE}-2`], expect.stringContaining("has been edited")]);
  });
});

describe("too little support", () => {
  test("three fixes in one commit", () => {
    const history = new History();
    history.change(each(NAMES, IGNORED));
    history.change(each(NAMES, CHECKED));
    expect(history.mine()).toMatchObject({ ids: [], stdout: expect.stringContaining("5 small changes") });
  });

  test.each([
    ["says so", ["revert", "--no-edit", "HEAD"]],
    ["does not say so", ["checkout", "HEAD^", "--", "src"]],
  ])("the third fix was reverted by a commit that %s", (_, revert) => {
    const { history } = fixedOneByOne(NAMES.slice(1));
    history.git(...revert);
    history.change({});
    expect(history.mine().ids).toEqual([]);
  });

  test("the third fix is a cherry-pick of the second", () => {
    const { history, fixes } = fixedOneByOne(NAMES.slice(2));
    history.git("switch", "--create", "release", "HEAD~2");
    history.git("cherry-pick", fixes[1]);
    history.git("switch", "main");
    history.git("merge", "--no-edit", "release");
    expect(history.mine()).toMatchObject({ ids: [], stdout: expect.stringContaining("4 commits, with 2 small") });
  });

  test("--min-repos counts repositories that made fixes of their own, and no forks", () => {
    const { history } = fixedOneByOne();
    history.git("clone", ".", "fork");
    expect(history.mine(".", "fork", "--min-repos", "2").ids).toEqual([]);
    const other = fixedOneByOne(["Bond", "Fund"]).history;
    expect(history.mine(".", other.root, "--min-repos", "2").ids).toEqual([RULE]);
  });
});

test("a rename ranks below a fix with less support, and a change that today's code mostly ignores is dropped", () => {
  const { history } = fixedOneByOne();
  const [renamed, tweaked] = ["Old", "Odd"].map((prefix) => [1, 2, 3, 4, 5].map((n) => prefix + n));
  const untouched = Array.from({ length: 30 }, (_, n) => `Usual${n}`);
  history.change({
    ...each(renamed, "ledger.audit(amount);"),
    ...each([...tweaked, ...untouched], "ledger.note(amount);"),
  });
  for (const name of renamed) history.change({ [name]: "ledger.review(amount);" });
  for (const name of tweaked) history.change({ [name]: "ledger.warn(amount);" });
  const { ids, report } = history.mine();
  expect(ids).toEqual([RULE, "ledger-audit-to-review"]);
  expect(report).toMatch(/gave no rule\n\n- `ledger-note-to-warn`, 5 fixes/);
});

test("the same fix to sibling methods is one candidate", () => {
  const { history } = fixedOneByOne();
  const levels = ["warn", "error", "info"].flatMap((level) => [1, 2, 3].map((n) => [`${level}${n}`, level]));
  history.change(Object.fromEntries(levels.map(([name, level]) => [name, `ledger.${level}("${name} " + amount);`])));
  for (const [name, level] of levels) history.change({ [name]: `ledger.${level}("${name} {}", amount);` });
  expect(history.mine().ids.sort()).toEqual([RULE, "parameterise-ledger"]);
});

describe("unusual repositories get a note", () => {
  test("bare, shallow and empty", () => {
    const { history } = fixedOneByOne();
    history.git("clone", "--bare", ".", "bare.git");
    history.git("clone", "--depth=2", `file://${history.root}`, "shallow");
    history.git("init", "empty");
    const { ids, stderr, report } = history.mine("bare.git", "shallow", "empty");
    expect(ids).toEqual([RULE]);
    for (const text of [stderr, report]) {
      expect(text).toMatch(
        /bare: This is a bare repository[^]*shallow: This is a shallow clone[^]*empty: HEAD names no/,
      );
    }
  });

  test("huge and binary files, and missing objects", () => {
    const { history, fixes } = fixedOneByOne();
    for (const version of ["1", "2"]) {
      history.write({
        "src/Huge.java": account("Huge", `ledger.post(${version});`) + "// filler\n".repeat(120_000),
        'src/Bin "ary".java': `\0\x01\x02\x03${version}`.repeat(3).padEnd(100, "\x01"),
      });
      history.change({});
    }
    const lost = history.git("rev-parse", `${fixes[0]}^:src/Savings.java`);
    rmSync(join(history.root, ".git/objects", lost.slice(0, 2), lost.slice(2)));
    const { ids, stderr } = history.mine();
    expect(ids).toEqual([RULE]);
    expect(stderr).toMatch(/larger than 1 MB.*src\/Huge.java/);
    expect(stderr).toMatch(/binary.*src\/Bin "ary".java/);
    expect(stderr).toContain(
      `missing or damaged. Fetch the repository again, without \`--filter\`. (${fixes[0].slice(0, 10)})`,
    );
  });
});

test("no program that a repository's configuration names is run", () => {
  const { history } = fixedOneByOne();
  const [program, trace] = [join(history.root, "program"), join(history.root, "trace")];
  history.write({ program: `#!/bin/sh\ntouch '${trace}'\n`, ".git/info/attributes": "*.java diff=java filter=java\n" });
  chmodSync(program, 0o755);
  for (const key of [
    "diff.external",
    "diff.java.textconv",
    "diff.java.command",
    "filter.java.smudge",
    "core.fsmonitor",
  ]) {
    history.git("config", key, program);
  }
  expect(history.mine().ids).toEqual([RULE]);
  expect(existsSync(trace)).toBe(false);
  history.git("log", "--patch");
  expect(existsSync(trace)).toBe(true);
});

test.each([
  [["absent"], "absent: no such folder"],
  [["."], "git cannot open it"],
  [[".", "--since", "last tuesday"], "--since takes a date"],
  [[".", "--max-commits", "-1"], "--max-commits takes a whole number"],
])("`mine %s` is refused", (args, message) => {
  expect(new History().mine(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("someone else's report.md is not overwritten", () => {
  const { history } = fixedOneByOne(["Bond"]);
  expect(history.write({ "out/report.md": "Minutes" }).mine().stderr).toContain("is not a report");
  expect(history.read("out/report.md")).toBe("Minutes");
});

test("a draft names the overload that the fixes chose", () => {
  const history = new History();
  history.change(each(NAMES, IGNORED));
  for (const name of NAMES.slice(1)) history.change({ [name]: "ledger.post(amount, folder);" });
  expect(history.mine().report).toContain("Use the overload of `Ledger.post()` that takes `(int, File)`.");
});
