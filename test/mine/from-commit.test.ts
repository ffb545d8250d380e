import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKED, each, fixedOneByOne, History, IGNORED, NAMES } from "./history.js";

const FOLDER = ".github/precedent/rules/check-post";

const learn = (history: History, ...args: string[]) => history.run(["learn", FOLDER, "--from-commit", ...args]);
const examplesIn = (history: History) => readdirSync(join(history.root, FOLDER, "examples"));

test("commits start a rule, add to it later, and are never added twice", () => {
  const { history, fixes } = fixedOneByOne();
  expect(learn(history, fixes[0], fixes[1], "--message", "Check it: a post can fail.").status).toBe(0);
  expect(history.run(["check"]).stdout).toMatch(/Payroll.java:8[^]*Check it: a post can fail\./);
  expect(learn(history, `${fixes[0]}..HEAD`).stdout.match(/^added/gm)).toHaveLength(2);
  expect(learn(history, "HEAD").stdout).toContain("among the examples already");
  expect(examplesIn(history)).toHaveLength(8);
  expect(history.run(["learn", "--check", FOLDER]).status).toBe(0);
});

describe("a commit that does more than the fix", () => {
  const mixed = (fixed: string[]) => {
    const history = new History();
    history.change({ ...each(NAMES, IGNORED), Report: "folder.list();" });
    history.change({ ...each(fixed, CHECKED), Report: "folder.listFiles();" });
    return history;
  };

  test("has its odd method left out", () => {
    const history = mixed(["Loan", "Card"]);
    expect(learn(history, "HEAD").stdout).toContain("left out Report.settleReport");
    expect(examplesIn(history).join()).not.toContain("Report");
  });

  test("writes nothing when the fix cannot be told, until --method names it", () => {
    const history = mixed(["Loan"]);
    expect(learn(history, "HEAD")).toMatchObject({ status: 1, stderr: expect.stringContaining("--method") });
    expect(existsSync(join(history.root, ".github/precedent"))).toBe(false);
    expect(learn(history, "HEAD", "--method", "settle").stderr).toContain("They change settleLoan, settleReport");
    expect(learn(history, "HEAD", "--method", "Loan.settleLoan").status).toBe(0);
  });
});

test("a merge stands for all that it brought", () => {
  const { history, fixes } = fixedOneByOne();
  history.git("switch", "--create", "trunk", `${fixes[0]}^`);
  history.git("merge", "--no-ff", "--no-edit", "main");
  expect(learn(history, "HEAD").stdout.match(/^added/gm)).toHaveLength(4);
});

test("a revision that holds no fix is refused", () => {
  const { history, fixes } = fixedOneByOne(["Bond", "Fund"]);
  history.change({});
  for (const [revision, message] of [
    ["nowhere", "names no commit"],
    [`${fixes[0]}^`, "has no parent"],
    ["HEAD", "changes what no Java method does"],
  ]) {
    expect(learn(history, revision)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});

test("`new` starts a folder that can then be learned, and overwrites none", () => {
  const { history } = fixedOneByOne();
  expect(history.run(["new", FOLDER, "--message", "# Check it."]).status).toBe(0);
  expect(history.run(["new", FOLDER]).stderr).toContain("exists already");
  expect(history.run(["new", "my rule"]).stderr).toContain("cannot be a rule's id");
  expect(learn(history, "HEAD").status).toBe(0);
  expect(history.run(["check"]).stdout).toContain("# Check it.");
});

test("of several commits, what they share is learned, and not what most of their methods did", () => {
  const history = new History();
  const others = ["Report", "Audit", "Export", "Print"];
  history.change({ ...each(NAMES, IGNORED), ...each(others, "folder.list();") });
  history.change({ Loan: CHECKED, ...each(others, "folder.listFiles();") });
  history.change({ Card: CHECKED });
  expect(
    learn(history, "HEAD~2..HEAD")
      .stdout.match(/^added \w+/gm)
      .sort(),
  ).toEqual(["added Card", "added Loan"]);
});

test("learning warns of a message that is cut short", () => {
  const { history } = fixedOneByOne();
  learn(history, "HEAD", "--message", "Check it.");
  writeFileSync(join(history.root, FOLDER, "rule.yml"), "id: check-post\nmessage: See ticket #12.\n");
  expect(history.run(["learn", FOLDER]).stderr).toMatch(/warning: .*rule\.yml/);
});
